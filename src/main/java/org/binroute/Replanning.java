package org.binroute;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.binroute.io.text.TimeOfDay;
import org.binroute.model.AsOf;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Progress;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.replan.DayUnderWay;
import org.binroute.replan.Routes;
import org.jspecify.annotations.Nullable;

/** Re-plans one day of a plan. In a week, {@link OtherDays} then makes the rest fit it. */
final class Replanning {
    final DayUnderWay day;

    private final Problem problem;
    private final Editor editor;
    private final Plan start;
    private final AsOf asOf;
    private final boolean limitsMoves;

    /** @throws InputException if the options or the past do not fit the problem and the start plan */
    Replanning(Tables tables, SolverOptions options) {
        problem = tables.problem;
        editor = new Editor(tables);
        start = options.start().orElseThrow();
        limitsMoves = options.maxMoves().isPresent();
        Routes.requireKnownTrucks(problem, start);
        Map<Integer, Progress> progress = progress(options);
        String name = dayOf(options, progress.keySet());
        double recorded = Routes.recordedUpTo(start, name);
        asOf = new AsOf(options.from().orElse(recorded), name);
        if (asOf.time() < recorded) {
            throw new InputException("the start plan records the day up to " + TimeOfDay.format(recorded, problem)
                    + ", which is after the time to re-plan from; start from an earlier plan");
        }
        if (Double.isInfinite(asOf.time()) && !options.progress().isEmpty()) {
            throw new InputException("progress needs the time of day that it is from");
        }
        day = new DayUnderWay(problem, withOtherDaysAsPlans(), asOf, progress.values());
    }

    /** Whether these options re-plan a day, and not the whole start plan. */
    static boolean isAskedBy(SolverOptions options) {
        return options.start().isPresent()
                && (options.from().isPresent()
                        || options.day().isPresent()
                        || options.start().get().asOf().isPresent()
                        || !options.retired().isEmpty()
                        || !options.progress().isEmpty());
    }

    /** The whole plan, still without its cost and unserved points. */
    Plan whole(Plan found, BooleanSupplier hasTime) {
        Plan plan = day.whole(found);
        if (problem.days().size() < 2) {
            return plan;
        }
        OtherDays otherDays = new OtherDays(editor, problem.week().day(asOf.day()), day::isPast);
        plan = otherDays.mend(plan, start);
        Set<String> missing = new LinkedHashSet<>();
        problem.points().forEach(point -> missing.add(point.id()));
        missing.removeAll(Routes.points(problem, plan.routes()));
        start.unserved().forEach(point -> missing.remove(point.id()));
        // The search has had all the moves that are allowed.
        if (limitsMoves) {
            missing.removeAll(Routes.points(problem, start.routes()));
        }
        for (String point : missing) {
            plan = hasTime.getAsBoolean() ? otherDays.withPoint(plan, point) : plan;
        }
        return plan;
    }

    /** A plan has one day under way. Its others lose what was recorded of them, and points that are cancelled. */
    private Plan withOtherDaysAsPlans() {
        List<Route> routes = new ArrayList<>();
        Set<Integer> changed = new HashSet<>();
        for (Route route : start.routes()) {
            Route plain = isToday(route) ? route : asPlanned(route);
            routes.add(plain);
            if (!plain.equals(route) && !Routes.isIdle(problem, plain)) {
                changed.add(routes.size());
            }
        }
        Plan plan = start.toBuilder().routes(routes).asOf(null).build();
        plan = changed.isEmpty() ? plan : editor.complete(plan, changed);
        return plan.toBuilder().asOf(start.asOf().orElse(null)).build();
    }

    private Route asPlanned(Route route) {
        List<Stop> stops = new ArrayList<>();
        for (Stop stop : Routes.withKnownStops(problem, route).stops()) {
            if (!Routes.isDepot(problem, stop)) {
                stops.add(stop instanceof Stop.Visit visit ? visit.withDelay(0) : stop);
            }
        }
        Route plain = new Route(route.vehicleType(), route.departure(), stops, route.day(), route.truck());
        return Routes.isIdle(problem, plain) ? plain.withStops(List.of()) : plain;
    }

    private Map<Integer, Progress> progress(SolverOptions options) {
        Map<Integer, Progress> progress = new TreeMap<>();
        options.progress().forEach(truck -> progress.put(truck.route(), truck));
        for (int route : options.retired()) {
            Progress truck = progress.getOrDefault(route, Progress.of(route));
            progress.put(
                    route, truck.state() == Progress.State.WORKING ? truck.withState(Progress.State.RETIRED) : truck);
        }
        int routes = start.routes().size();
        for (int route : progress.keySet()) {
            if (route < 1 || route > routes) {
                throw new InputException("cannot " + (options.retired().contains(route) ? "retire" : "follow")
                        + " route " + route + ": the start plan has "
                        + (routes == 0 ? "no routes" : "routes 1 to " + routes));
            }
        }
        return progress;
    }

    /** The one that is named, or else that of a route with news, or else the one that the start plan records. */
    private @Nullable String dayOf(SolverOptions options, Set<Integer> routes) {
        String name = options.day().orElse(null);
        if (name != null && problem.week().day(name) < 0) {
            throw new InputException("the problem has no day '" + name + "': it has "
                    + (problem.days().isEmpty() ? "no days" : String.join(", ", problem.days())));
        }
        if (name != null || problem.days().size() < 2) {
            return name != null ? name : problem.week().name(0);
        }
        if (!routes.isEmpty()) {
            return start.routes().get(routes.iterator().next() - 1).day();
        }
        return start.asOf()
                .map(AsOf::day)
                .filter(recorded -> problem.week().day(recorded) >= 0)
                .orElseThrow(() -> new InputException("the problem has "
                        + problem.days().size() + " days, so name the day to re-plan, such as "
                        + problem.days().get(0)));
    }

    private boolean isToday(Route route) {
        return Objects.equals(route.day(), asOf.day());
    }
}
