package org.binroute.study.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.binroute.check.RouteTrace;
import org.binroute.check.Step;
import org.binroute.model.Depot;
import org.binroute.model.Overtime;
import org.binroute.model.Point;
import org.binroute.model.VehicleType;

/** Plants the planner rules, and the limits on a whole route; docs/instances.md gives the figures. */
final class PlannerRules {
    private static final double SPEED_FACTOR = 1.1;
    private static final double SERVICE_TIME_FACTOR = 1.2;
    private static final double HIRED_PRICE = 1.5;

    private static final double SHARE_WITH_PRIORITY = 0.1;
    private static final double SHARE_OPTIONAL = 0.05;
    private static final int LEAST_SKIP_COST = 500;
    private static final int GREATEST_SKIP_COST = 1000;

    private static final double OVERTIME_FROM = 0.8;
    private static final double OVERTIME_PRICE = 0.2;
    private static final double LONGEST_ROUTE_PRICE = 0.5;
    private static final double[] DENSITIES = {0.2, 0.05, 0.6, 0.3};

    private PlannerRules() {}

    /**
     * The last vehicle type drives faster, loads more slowly and ends at a garage. A hired truck with an open end is
     * added, which the plan does without. This changes the plan's times, so it comes before any rule on them.
     */
    static Planted crews(Planted given, Draws draws) {
        Point neighbour = draws.oneOf(given.problem().points().toArray(Point[]::new));
        Depot garage = Depot.builder("garage")
                .position(neighbour.position().orElseThrow())
                .build();
        List<VehicleType> types = new ArrayList<>(given.problem().vehicleTypes());
        VehicleType last = types.remove(types.size() - 1);
        types.add(last.toBuilder()
                .endDepot(garage.id())
                .speedFactor(SPEED_FACTOR)
                .serviceTimeFactor(SERVICE_TIME_FACTOR)
                .build());
        types.add(last.toBuilder()
                .id("hired")
                .count(1)
                .openEnd(true)
                .fixedCost(HIRED_PRICE * last.fixedCost())
                .build());
        return given.with(problem -> problem.addDepot(garage).vehicleTypes(types));
    }

    static Planted priorities(Planted given, Draws draws) {
        List<Point> points = new ArrayList<>();
        for (Point point : given.problem().points()) {
            Point.Builder changed = point.toBuilder();
            if (draws.chance(SHARE_WITH_PRIORITY)) {
                changed.priority(draws.whole(1, 2));
            } else if (draws.chance(SHARE_OPTIONAL)) {
                changed.skipCost((double) draws.whole(LEAST_SKIP_COST, GREATEST_SKIP_COST));
            }
            points.add(changed.build());
        }
        return given.with(problem -> problem.points(points));
    }

    /** Each limit is the most that any route of the plan needs. Long days cost more. */
    static Planted limits(Planted given) {
        Planted weighed = given.with(problem -> problem.wasteDensity(DENSITIES).longestRouteCost(LONGEST_ROUTE_PRICE));
        int wasteTypes = given.problem().wasteTypes().size();
        double distance = weighed.most(trace -> trace.totals().distance());
        double points = weighed.most(trace -> trace.totals().points());
        double load = weighed.most(trace -> collected(trace, wasteTypes));
        double weight = weighed.most(
                trace -> trace.steps().stream().mapToDouble(Step::weight).max().orElse(0));
        return weighed.withEachType(type -> type.toBuilder()
                .maxDistance(Math.ceil(distance))
                .maxPoints((int) points)
                .maxDailyLoad(Math.ceil(load))
                .payload(Math.ceil(weight))
                .overtime(new Overtime(Math.rint(OVERTIME_FROM * type.maxDuration()), OVERTIME_PRICE))
                .build());
    }

    private static double collected(RouteTrace trace, int wasteTypes) {
        return trace.steps().stream()
                .flatMapToDouble(step -> IntStream.range(0, wasteTypes).mapToDouble(step::collected))
                .reduce(0, Double::sum);
    }
}
