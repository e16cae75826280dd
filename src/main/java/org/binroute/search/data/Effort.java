package org.binroute.search.data;

/** How much of a truck's day each point takes wherever it stands, from 0 for none to 1 for the most of any point. */
final class Effort {
    private Effort() {}

    static double[] of(Instance instance) {
        double[] efforts = new double[instance.points];
        double most = 0;
        for (int point = 0; point < instance.points; point++) {
            for (Truck truck : instance.trucks) {
                efforts[point] += truck.count * shareOfDay(instance, truck, point);
            }
            most = Math.max(most, efforts[point]);
        }
        for (int point = 0; point < instance.points && most > 0; point++) {
            efforts[point] /= most;
        }
        return efforts;
    }

    private static double shareOfDay(Instance instance, Truck truck, int point) {
        double share = instance.work(point, true) / truck.longestDay;
        share = Math.max(share, instance.demand.total[point] / truck.maxDailyLoad);
        // With sites, room costs the time of an unloading; without, it is all that the truck has.
        double shareOfTrip = instance.rules.unloads ? instance.unloadingTime() / truck.longestDay : 1;
        for (int k = 0; k < instance.demand.compartments; k++) {
            share = Math.max(share, shareOfTrip * instance.demand.amount(point, k) / truck.ceiling[k]);
        }
        return Math.min(1, share);
    }
}
