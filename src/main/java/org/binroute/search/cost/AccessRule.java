package org.binroute.search.cost;

import org.binroute.search.Parameters;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.util.IntList;

/**
 * Points that a truck is barred from, and legs without a road. A missing road counts as overload; it is also a very
 * long leg, which is all that the screen and the estimate see of it.
 */
public final class AccessRule {
    private final Instance instance;

    AccessRule(Instance instance) {
        this.instance = instance;
    }

    // Estimate

    public static int barred(Truck truck, int point) {
        return truck.isRestricted && truck.isBarredFrom(point) ? 1 : 0;
    }

    /** Among the places from position {@code from} up to, and without, {@code to}. */
    public int barred(Truck truck, IntList places, int from, int to) {
        int count = 0;
        for (int i = from; truck.isRestricted && i < to; i++) {
            count += places.get(i) < instance.points ? barred(truck, places.get(i)) : 0;
        }
        return count;
    }

    public static double overload(int missingRoads) {
        return Parameters.Penalty.MISSING_ROAD * missingRoads;
    }

    // Exact

    public int missingRoads(Truck truck, IntList stops) {
        int count = 0;
        for (int i = 0, here = truck.depot; instance.network.hasMissingRoads() && i <= stops.size(); i++) {
            int there = i < stops.size() ? stops.get(i) : truck.depot;
            count += instance.network.hasRoad(here, there) ? 0 : 1;
            here = there;
        }
        return count;
    }
}
