package org.binroute;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.binroute.check.Checker;
import org.binroute.check.Fault;
import org.binroute.check.Rule;
import org.binroute.check.Verdict;
import org.binroute.model.InputException;
import org.binroute.model.Lock;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Unserved;
import org.binroute.replan.LateEdits;
import org.binroute.replan.Routes;
import org.binroute.search.edit.Opening;
import org.jspecify.annotations.Nullable;

/**
 * Changes, prices and solves plans of one problem, whose tables it builds once. The plans may break rules. Routes are
 * numbered from 1, as in a {@link Fault}. Any number of threads may share an editor.
 */
public final class Editor {
    private final Problem problem;
    private final Tables tables;

    /** Those of this problem under any locks, for the work that locks have no part in. */
    private final Tables shared;

    /** The tables are built by the first call that needs them. */
    public Editor(Problem problem) {
        this(new Tables(problem));
    }

    Editor(Tables tables) {
        this(tables, tables);
    }

    private Editor(Tables tables, Tables shared) {
        problem = tables.problem;
        this.tables = tables;
        this.shared = shared;
    }

    public Problem problem() {
        return problem;
    }

    /** An editor for the problem with other locks. Only {@link #suggest} and {@link #solver} build tables anew. */
    public Editor withLocks(List<Lock> locks) {
        return locks.equals(problem.locks())
                ? this
                : new Editor(new Tables(problem.toBuilder().locks(locks).build()), shared);
    }

    /** As {@link #withLocks}, without those that tie points to the trucks of these routes, as after a breakdown. */
    public Editor withoutLocksOf(Plan plan, Set<Integer> routes) {
        List<Lock> locks = new ArrayList<>(problem.locks());
        for (int number : routes) {
            Route route = plan.routes().get(index(plan, number));
            int truck = plan.truckNumbers()[number - 1];
            Set<String> points = Routes.points(problem, List.of(route));
            locks.removeIf(lock -> lock.holdsOn(route.day())
                    && ((lock.truck() == truck && route.vehicleType().equals(lock.vehicleType()))
                            || lock.points().stream().anyMatch(points::contains)));
        }
        return withLocks(locks);
    }

    /** A solver that uses these tables, unless its options limit moves, keep areas or re-plan a day under way. */
    public Solver solver(SolverOptions options) {
        return new Solver(tables, options);
    }

    /** Completes every route, as {@link #complete(Plan, Set)} does. */
    public Plan complete(Plan draft) {
        Set<Integer> all = new HashSet<>();
        for (int number = 1; number <= draft.routes().size(); number++) {
            all.add(number);
        }
        return complete(draft, all);
    }

    /**
     * Gives these routes their unloadings, refills, washes, compactions, approaches, breaks and departures, and the plan
     * its cost and unserved points. Each keeps its truck, its day and its order of points, even where that breaks rules,
     * and keeps its own services unless others are better. One that has no point is dropped. On a day under way, what
     * is past stays as it is.
     *
     * @throws InputException if such a route names what the problem lacks, or a point twice
     */
    public Plan complete(Plan draft, Set<Integer> routes) {
        return shared.priced(completed(draft, routes));
    }

    /** Puts points on a route, each where its detour is shortest, whatever that breaks. The route is then still to be completed. */
    public Plan insert(Plan draft, int route, List<String> points) {
        int r = index(draft, route);
        List<Route> routes = new ArrayList<>(draft.routes());
        LateEdits late = late(draft);
        int fixed = 0;
        if (late != null && late.routes().contains(r)) {
            routes.set(r, late.opened(r));
            fixed = late.fixedStops(r, routes.get(r));
        }
        routes.set(r, shared.workbench().insert(withRoutes(draft, routes), r, fixed, points));
        return withRoutes(draft, routes);
    }

    /** The checker's verdict on the plan's routes, whatever cost and unserved points the plan claims. */
    public Verdict price(Plan plan) {
        Plan.Builder listed = withAnyReasons(problem, plan).toBuilder();
        Verdict verdict = Checker.check(problem, listed.build());
        boolean isStale = verdict.faults().stream().anyMatch(fault -> fault.rule() == Rule.COST);
        return isStale ? Checker.check(problem, listed.cost(verdict.cost()).build()) : verdict;
    }

    /**
     * The best few ways to serve a point, whether the plan has it or not: those with the fewest faults first, and then
     * the cheapest. They keep to the locks, so there may be none.
     */
    public List<Suggestion> suggest(Plan plan, String point, int count) {
        if (count < 1) {
            throw new InputException("the number of suggestions must be at least 1, but is " + count);
        }
        Verdict before = price(plan);
        LateEdits late = late(plan);
        if (late != null && late.isPast(point)) {
            throw new InputException("'" + point + "' has already been served");
        }
        Plan without = without(plan, Set.of(point), route -> true);
        late = late(without);
        List<Suggestion> found = new ArrayList<>();
        int sound = 0;
        int[] fixed = late == null ? new int[without.routes().size()] : late.fixedStops();
        int goneDays =
                (1 << plan.asOf().map(asOf -> problem.week().day(asOf.day())).orElse(0)) - 1;
        for (Opening opening : tables.workbench().openings(without, point, fixed, goneDays, count)) {
            List<Route> routes = new ArrayList<>(without.routes());
            Set<Integer> edited = new HashSet<>();
            opening.routes().forEach((r, route) -> {
                if (r < routes.size()) {
                    routes.set(r, route);
                } else {
                    routes.add(route);
                }
                edited.add(r + 1);
            });
            Plan with = complete(withRoutes(without, routes), edited);
            int faults = price(with).faults().size() - before.faults().size();
            Suggestion suggestion = new Suggestion(positions(with, point), with.cost() - before.cost(), faults, with);
            // Either side of an unloading is one position.
            if (found.stream().noneMatch(known -> known.positions().equals(suggestion.positions()))) {
                found.add(suggestion);
                sound += faults <= 0 ? 1 : 0;
            }
            if (sound >= 2 * count) {
                break;
            }
        }
        found.sort(Comparator.comparingInt(Suggestion::addedFaults).thenComparingDouble(Suggestion::addedCost));
        return List.copyOf(found.subList(0, Math.min(count, found.size())));
    }

    /** Lists the points that are on no route as unserved, for a use that reads no reasons. */
    static Plan withAnyReasons(Problem problem, Plan plan) {
        Set<String> served = Routes.points(problem, plan.routes());
        List<Unserved> unserved = new ArrayList<>();
        for (Point point : problem.points()) {
            if (!served.contains(point.id())) {
                unserved.add(new Unserved(point.id(), Unserved.Reason.FLEET));
            }
        }
        return plan.toBuilder().unserved(unserved).build();
    }

    /** Takes points off some of the routes, and completes those. */
    Plan without(Plan plan, Set<String> points, Predicate<Route> among) {
        List<Route> routes = new ArrayList<>();
        Set<Integer> edited = new HashSet<>();
        for (Route route : plan.routes()) {
            routes.add(among.test(route) ? Routes.without(route, points) : route);
            if (!routes.get(routes.size() - 1).equals(route)) {
                edited.add(routes.size());
            }
        }
        return edited.isEmpty() ? plan : completed(withRoutes(plan, routes), edited);
    }

    private Plan completed(Plan draft, Set<Integer> numbers) {
        LateEdits late = late(draft);
        Set<Integer> edited = new TreeSet<>();
        Set<Integer> today = new TreeSet<>();
        Set<Integer> empty = new HashSet<>();
        for (int number : numbers) {
            int r = index(draft, number);
            boolean isToday = late != null && late.routes().contains(r);
            boolean isOnRecord = late != null && isToday && late.isOnRecord(r);
            (Routes.isIdle(problem, draft.routes().get(r)) && !isOnRecord ? empty : isToday ? today : edited).add(r);
        }
        Plan plan =
                edited.isEmpty() ? draft : withRoutes(draft, shared.workbench().complete(draft, edited));
        late = edited.isEmpty() ? late : late(plan);
        return Routes.drop(late == null || today.isEmpty() ? plan : withRoutes(plan, late.complete(today)), empty);
    }

    private @Nullable LateEdits late(Plan plan) {
        return plan.asOf().map(asOf -> new LateEdits(problem, plan, asOf)).orElse(null);
    }

    private static Plan withRoutes(Plan plan, List<Route> routes) {
        return plan.toBuilder().routes(routes).build();
    }

    private List<Suggestion.Position> positions(Plan plan, String point) {
        List<Suggestion.Position> positions = new ArrayList<>();
        for (int r = 0; r < plan.routes().size(); r++) {
            List<String> order =
                    new ArrayList<>(Routes.points(problem, List.of(plan.routes().get(r))));
            int index = order.indexOf(point);
            if (index >= 0) {
                positions.add(new Suggestion.Position(r + 1, index, index == 0 ? null : order.get(index - 1)));
            }
        }
        return positions;
    }

    private static int index(Plan plan, int route) {
        if (route < 1 || route > plan.routes().size()) {
            throw new InputException("the plan has no route " + route);
        }
        return route - 1;
    }
}
