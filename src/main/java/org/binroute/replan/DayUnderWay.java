package org.binroute.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import org.binroute.check.Checker;
import org.binroute.check.RouteTrace;
import org.binroute.check.Verdict;
import org.binroute.model.AsOf;
import org.binroute.model.InputException;
import org.binroute.model.Limits;
import org.binroute.model.Lock;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Progress;
import org.binroute.model.Route;
import org.binroute.model.Unserved.Reason;
import org.binroute.network.graph.Hierarchy;
import org.binroute.search.data.SideConstraints;
import org.jspecify.annotations.Nullable;

/** Cuts one day of a plan at a moment into the past that stays and a problem of the rest, and joins the two again. */
public final class DayUnderWay {
    private final Problem problem;
    private final Day day;
    private final List<Point> left;
    private final Homeward homeward;
    private final RemainingProblem rest;

    /** By route, and all that are at home. */
    private final SortedMap<Integer, Runner> runners;

    private final List<Standby> standbys;

    /**
     * Takes a plan whose routes have known types and days, and the progress of some routes of that day.
     *
     * @throws InputException if the problem lacks something that is past, or the progress does not fit the plan
     */
    public DayUnderWay(Problem problem, Plan start, AsOf asOf, Collection<Progress> progress) {
        this.problem = problem;
        // On a city's roads, following the plan and preparing the search's paths each take a good part of a second.
        CompletableFuture<?> roads = problem.network()
                .map(network -> CompletableFuture.runAsync(() -> Hierarchy.of(network, problem.speed())))
                .orElse(CompletableFuture.completedFuture(null));
        Facts facts = new Facts(problem, start, asOf, progress);
        day = facts.day;
        left = pointsLeft(facts.planned);
        standbys = Standbys.of(day, facts.leavesAt);
        Set<Integer> sound = soundRoutes();
        runners = runners(sound);
        Whereabouts whereabouts = new Whereabouts(problem, List.copyOf(runners.values()));
        roads.join();
        homeward = new Homeward(day, whereabouts, runners);
        // On a matrix, the only way home may lead past the points of a sound route.
        runners.keySet()
                .removeIf(r -> day.past(r).route.retired()
                        || day.past(r).hasLeftEarly()
                        || !(homeward.withinLimits.contains(r) || sound.contains(r)));
        List<Crew> crews = new ArrayList<>(standbys);
        crews.addAll(runners.values());
        int skips = day.maxUnwashed();
        for (Past past : day.pasts.values()) {
            skips -= past.unwashed();
        }
        rest = new RemainingProblem(day, whereabouts, crews, left, problem.locks(), skips);
    }

    public Problem rest() {
        return rest.problem;
    }

    /** What the search must know beyond that problem. */
    public SideConstraints side() {
        return rest.side();
    }

    public boolean isPast(String point) {
        return day.isPast(point);
    }

    /** The start plan with the facts, if every truck then kept to it. */
    public Plan unchanged() {
        return Plan.builder(problem.name())
                .routes(day.plan.routes())
                .asOf(moment())
                .build();
    }

    /** What the plan had in mind for the rest. What a truck will no longer do is on a route without a truck. */
    public Plan remainder() {
        Plan.Builder plan = Plan.builder(problem.name());
        day.pasts.forEach((r, past) -> {
            Runner runner = runners.get(r);
            Route route = new Route(Routes.NO_TRUCK, 0, past.future());
            for (Standby crew : past.isAtHome() && !past.route.retired() ? standbys : List.<Standby>of()) {
                int number =
                        crew.type().id().equals(past.type.id()) ? crew.numbers().indexOf(day.numbers[r]) + 1 : 0;
                route = number > 0 ? new Route(crew.id(), past.route.departure(), past.future(), null, number) : route;
            }
            plan.addRoute(runner == null ? route : runner.remainder(past.future()));
        });
        return plan.build();
    }

    /** The whole plan, still without its cost and unserved points, for routes that follow from the {@link #remainder()}. */
    public Plan whole(Plan found) {
        SortedMap<Integer, Route> routes = new TreeMap<>();
        Map<List<Object>, Integer> atHome = new HashMap<>();
        for (int r = 0; r < day.numbers.length; r++) {
            Past past = day.pasts.get(r);
            if (past == null) {
                if (!day.plan.routes().get(r).stops().isEmpty()) {
                    routes.put(r, day.plan.routes().get(r));
                }
            } else if (!past.isAtHome()) {
                routes.put(r, homeward.routes.getOrDefault(r, past.ended()));
            } else if (!past.route.retired()) {
                atHome.put(List.of(past.type.id(), day.numbers[r]), r);
            } else if (Double.isFinite(past.now)) {
                routes.put(r, past.neverLeaving());
            }
        }
        routes.replaceAll((r, route) -> route.withTruck(day.numbers[r]));
        List<Route> added = new ArrayList<>();
        int[] numbers = found.truckNumbers();
        for (int i = 0; i < numbers.length; i++) {
            Route route = found.routes().get(i);
            Crew crew = rest.crew(route);
            Route whole = crew.whole(route, crew.numbers().get(numbers[i] - 1));
            Integer r = crew instanceof Runner runner
                    ? Integer.valueOf(runner.route)
                    : atHome.get(List.<Object>of(whole.vehicleType(), whole.truck()));
            if (r == null) {
                added.add(whole);
            } else if (!(crew instanceof Runner) || goesOn(r, route)) {
                routes.put(r, whole);
            }
        }
        int end = day.pasts.isEmpty() ? day.numbers.length : day.pasts.lastKey() + 1;
        List<Route> all = new ArrayList<>(routes.headMap(end).values());
        all.addAll(added);
        all.addAll(routes.tailMap(end).values());
        return Plan.builder(problem.name())
                .routes(Routes.plainlyNumbered(all))
                .asOf(moment())
                .build();
    }

    /** The points that a whole plan leaves out beyond those of a plan for the rest, and about what it costs more. */
    public Objective settled() {
        Plan idle = whole(Plan.builder(problem.name()).build());
        Verdict verdict = Checker.check(problem, idle);
        double cost = verdict.cost() - verdict.costs().skips();
        Set<String> served = Routes.points(problem, idle.routes());
        left.forEach(point -> served.add(point.id()));
        int unserved = 0;
        for (Point point : problem.points()) {
            if (!served.contains(point.id())) {
                cost += point.skipCost().orElse(0);
                unserved += point.skipCost().isEmpty() ? 1 : 0;
            }
        }
        double longest = 0;
        for (Runner runner : runners.values()) {
            RouteTrace trace = verdict.routes().get(indexOf(idle, runner));
            cost -= trace.costs().total() - runner.past.sunkCost();
            longest = Math.max(longest, trace.totals().duration());
        }
        return Objective.of(unserved, cost - longest * problem.longestRouteCost());
    }

    private int indexOf(Plan whole, Runner runner) {
        int[] numbers = whole.truckNumbers();
        int r = 0;
        while (numbers[r] != day.numbers[runner.route]
                || !whole.routes().get(r).vehicleType().equals(runner.type().id())
                || !Objects.equals(whole.routes().get(r).day(), day.asOf.day())) {
            r++;
        }
        return r;
    }

    /** Those that have points ahead, and can serve them as planned. */
    private Set<Integer> soundRoutes() {
        Set<Integer> sound = new HashSet<>(day.pasts.keySet());
        sound.removeIf(r -> day.past(r).pointsAhead().isEmpty());
        day.verdict.faults().forEach(fault -> sound.remove(fault.route() - 1));
        return sound;
    }

    /** A truck that is retired for the whole day leaves no past to record. */
    private @Nullable AsOf moment() {
        return Double.isFinite(day.asOf.time()) ? day.asOf : null;
    }

    /** Whether a runner's route starts with its past, and for one that is home, has a point to go out for. */
    private boolean goesOn(int r, Route found) {
        Set<String> points = Routes.points(rest.problem, List.of(found));
        return points.contains(found.vehicleType())
                && (points.size() > 1 || !day.past(r).isOver());
    }

    /** Those of the day that are not past and still open, and those that need a visit on no other day. */
    private List<Point> pointsLeft(Set<String> planned) {
        Set<String> barred = new HashSet<>();
        day.pasts.values().forEach(past -> barred.addAll(past.points()));
        for (Lock lock : problem.days().size() > 1 ? problem.locks() : List.<Lock>of()) {
            // Its lock may tie it to other days, which only the whole week can tell.
            lock.points().stream().filter(id -> !planned.contains(id)).forEach(barred::add);
        }
        List<Point> points = new ArrayList<>();
        for (Point point : problem.points()) {
            int pattern = day.pattern(point.id());
            if ((planned.contains(point.id()) || pattern == 1 << day.index)
                    && !barred.contains(point.id())
                    && Arrays.binarySearch(problem.week().patterns(point), pattern) >= 0
                    && !RemainingProblem.hoursLeft(day, point).isEmpty()) {
                points.add(point);
            }
        }
        return points;
    }

    /**
     * The trucks under way, and those at home that must still unload. Others that are home go out again only if the
     * plan as it stands leaves work undone, since the search does not see what their wait costs.
     */
    private SortedMap<Integer, Runner> runners(Set<Integer> sound) {
        Set<String> covered = new HashSet<>();
        sound.forEach(r -> covered.addAll(day.past(r).pointsAhead()));
        day.plan.unserved().stream()
                .filter(point -> point.reason() != Reason.FLEET && point.reason() != Reason.MAX_MOVES)
                .forEach(point -> covered.add(point.id()));
        boolean needsHelp = left.stream()
                .anyMatch(point ->
                        !covered.contains(point.id()) && point.skipCost().isEmpty());
        Set<Integer> out = new TreeSet<>();
        day.pasts.forEach((r, past) -> {
            if (!past.isAtHome() && (!past.isOver() || (past.canLeaveAgain() && past.mustUnload()))) {
                out.add(r);
            }
        });
        int room = Math.min(
                Limits.MAX_VEHICLE_TYPES - standbys.size(),
                Limits.MAX_DEPOTS - problem.depots().size());
        if (out.size() > room) {
            throw new InputException("re-planning takes at most " + Math.max(0, room) + " trucks under way beside the "
                    + "depots and the kinds of truck at home, but there are " + out.size());
        }
        day.pasts.forEach((r, past) -> {
            boolean isInShift = past.now < past.type.shift().close();
            if (needsHelp && past.canLeaveAgain() && !past.route.retired() && isInShift && out.size() < room) {
                out.add(r);
            }
        });
        return day.runners(out);
    }
}
