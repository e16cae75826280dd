package org.binroute.check;

import java.util.List;
import org.binroute.model.DistanceRule;
import org.binroute.model.GeoPosition;
import org.binroute.model.Limits;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;

/** How far a plan's stated cost may lie from the real one: a cent, unless doubles cannot be that exact. */
final class CostTolerance {
    private static final double CENT = 0.01;

    /** Each stop adds a few terms, which another program may round differently or add in another order. */
    private static final int ROUNDINGS_A_STEP = 4;

    private CostTolerance() {}

    static double of(Problem problem, List<RouteTrace> traces, double cost) {
        double error = 0;
        for (RouteTrace trace : traces) {
            VehicleType truck = problem.vehicleType(trace.route().vehicleType()).orElse(null);
            if (truck != null) {
                error +=
                        ROUNDINGS_A_STEP * trace.steps().size() * (Math.ulp(cost) + pricedError(problem, truck, trace));
            }
        }
        return Double.isFinite(error) ? Math.max(CENT, error) : CENT;
    }

    /** Durations and arcs are differences of larger numbers, and are only as exact as those. */
    private static double pricedError(Problem problem, VehicleType truck, RouteTrace trace) {
        boolean onGlobe = problem.distanceRule() == DistanceRule.GREAT_CIRCLE;
        double leg = onGlobe ? Math.ulp(2 * GeoPosition.EARTH_RADIUS_KM * problem.detourFactor()) : 0;
        double latest = Math.max(Math.abs(trace.route().departure()), Math.abs(trace.end()));
        // A plan chooses its departure, and must not gain room by an absurd one.
        double clock = Math.ulp(Math.min(latest, Limits.MAX_MAGNITUDE));
        double perTime = truck.costPerTime()
                + problem.longestRouteCost()
                + (truck.overtime().isPresent() ? truck.overtime().get().costPerTime() : 0);
        return leg * truck.costPerDistance() + (clock + leg / problem.speed() / truck.speedFactor()) * perTime;
    }
}
