package org.binroute.search.cost;

import org.binroute.search.Parameters.Penalty;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Route;

/** The limit on a route's length. Distance beyond it counts as lateness, at the time that it takes to drive. */
public final class RangeRule {
    private RangeRule() {}

    public static double lateness(Truck truck, double distance) {
        return distance > truck.maxDistance
                ? Penalties.graded(distance - truck.maxDistance, Penalty.SLIGHT_EXCESS * truck.maxDistance)
                        * truck.network.pace()
                : 0;
    }

    static double change(Route route, double distance) {
        return lateness(route.truck, route.distance + distance) - lateness(route.truck, route.distance);
    }
}
