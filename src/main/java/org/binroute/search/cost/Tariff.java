package org.binroute.search.cost;

import org.binroute.search.data.Truck;

/** What a route costs in money. */
public final class Tariff {
    private Tariff() {}

    static double ofRoute(Truck truck, double distance, double duration, int compactions, double fees) {
        return truck.fixedCost + fees + ofUse(truck, distance, duration, compactions) + overtime(truck, duration);
    }

    public static double overtime(Truck truck, double duration) {
        return truck.perOvertime * Math.max(0, duration - truck.overtimeAfter);
    }

    /** Wages and overtime. */
    static double ofTime(Truck truck, double duration) {
        return truck.perTime * duration + overtime(truck, duration);
    }

    public static boolean paysForTime(Truck truck) {
        return truck.paysForTime;
    }

    /** Linear, so it prices a change as well as a whole. */
    public static double ofUse(Truck truck, double distance, double duration, int compactions) {
        return truck.perDistance * distance + truck.perTime * duration + truck.compactionCost * compactions;
    }
}
