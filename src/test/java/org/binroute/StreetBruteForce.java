package org.binroute;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.BruteForceRoutes.Priced;
import org.binroute.BruteForceRoutes.Work;
import org.binroute.check.Checker;
import org.binroute.check.Rule;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Unserved;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;

/**
 * The optimum of a small {@link RandomProblems} grid under all street rules. It shares no code with the search, and
 * asks the checker only where to write the breaks into the routes that it has already chosen and priced.
 */
final class StreetBruteForce {
    private final Problem problem;
    private final Map<Work, List<Priced>> plans = new HashMap<>(Map.of(new Work(0, 0), List.of()));

    StreetBruteForce(Problem problem) {
        this.problem = problem;
        for (VehicleType type : problem.vehicleTypes()) {
            Map<Work, Priced> routes = BruteForceRoutes.cheapest(problem, type);
            for (int truck = 0; truck < Math.min(type.count(), problem.points().size()); truck++) {
                addTruck(routes);
            }
        }
    }

    private void addTruck(Map<Work, Priced> routes) {
        int maxSkips = problem.washing().map(Washing::maxUnwashed).orElse(0);
        new HashMap<>(plans)
                .forEach((done, plan) -> routes.forEach((more, route) -> {
                    Work both = new Work(done.points() | more.points(), done.skips() + more.skips());
                    if ((done.points() & more.points()) == 0 && both.skips() <= maxSkips) {
                        List<Priced> longer =
                                Stream.concat(plan.stream(), Stream.of(route)).toList();
                        plans.merge(both, longer, (old, found) -> cost(found) < cost(old) ? found : old);
                    }
                }));
    }

    boolean canServeAlone(String point) {
        int alone = 1 << problem.points().indexOf(problem.place(point).orElseThrow());
        return plans.keySet().stream().anyMatch(work -> work.points() == alone);
    }

    /** Serves most points, then costs least. Every point left out has the reason {@code fleet}. */
    Plan optimum() {
        Work best = plans.keySet().stream()
                .min(Comparator.<Work>comparingInt(work -> -Integer.bitCount(work.points()))
                        .thenComparingDouble(work -> cost(plans.get(work)))
                        .thenComparingInt(Work::points)
                        .thenComparingInt(Work::skips))
                .orElseThrow();
        Plan.Builder plan = Plan.builder(problem.name()).cost(cost(plans.get(best)));
        plans.get(best).forEach(route -> plan.addRoute(withBreaks(route)));
        IntStream.range(0, problem.points().size())
                .filter(point -> (best.points() >> point & 1) == 0)
                .forEach(point -> plan.addUnserved(
                        new Unserved(problem.points().get(point).id(), Unserved.Reason.FLEET)));
        return plan.build();
    }

    private Route withBreaks(Priced priced) {
        Route route = priced.route();
        int breaks =
                problem.vehicleType(route.vehicleType()).orElseThrow().breaks().size();
        List<Route> candidates = new ArrayList<>(List.of(route));
        for (int index = 0; index < breaks; index++) {
            for (Route without : List.copyOf(candidates)) {
                for (int leg = 0; leg <= without.stops().size(); leg++) {
                    List<Stop> stops = new ArrayList<>(without.stops());
                    stops.add(leg, new Stop.Rest(index));
                    candidates.add(new Route(route.vehicleType(), route.departure(), stops));
                }
            }
        }
        return candidates.stream()
                .filter(candidate -> holdsAlone(candidate, priced.cost()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the checker refuses the brute force's " + priced));
    }

    private boolean holdsAlone(Route route, double cost) {
        Plan plan = Plan.builder(problem.name()).addRoute(route).cost(cost).build();
        return Checker.check(problem, plan).faults().stream().allMatch(fault -> fault.rule() == Rule.VISIT_ONCE);
    }

    private static double cost(List<Priced> routes) {
        return routes.stream().mapToDouble(Priced::cost).sum();
    }
}
