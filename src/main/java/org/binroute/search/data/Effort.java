package org.binroute.search.data;

import org.binroute.search.Parameters;

/** How much of a truck's day each point takes wherever it stands, from 0 for none to 1 for the most of any point. */
final class Effort {
    private Effort() {}

    /** An optional point has a price of its own, and so gets 0. */
    static double[] of(Instance instance) {
        double[] efforts = new double[instance.points];
        double most = 0;
        for (int point = 0; point < instance.points; point++) {
            int visits = instance.prizes.isOptional(point) ? 0 : instance.calendar.fewest(point);
            for (Truck truck : instance.trucks) {
                efforts[point] += shareOfDay(instance, truck, point) * truck.count * visits;
            }
            most = Math.max(most, efforts[point]);
        }
        for (int point = 0; point < instance.points && most > 0; point++) {
            efforts[point] /= most;
        }
        return efforts;
    }

    /** A guess at how many routes a working day has, before there is a plan. */
    static double routesADay(Instance instance) {
        double fleet = 0;
        double truckDays = 0;
        for (Truck truck : instance.trucks) {
            fleet += truck.count;
            for (int point = 0; point < instance.points; point++) {
                truckDays += shareOfDay(instance, truck, point) * truck.count * instance.calendar.fewest(point);
            }
        }
        double routes = Math.min(fleet, Parameters.Areas.ROUTES_A_DAY_OF_WORK * truckDays / Math.max(1, fleet));
        return Math.max(
                2, routes / Math.max(1, Integer.bitCount(instance.problem.week().workingDays())));
    }

    private static double shareOfDay(Instance instance, Truck truck, int visit) {
        double share = instance.work(truck, visit, true) / truck.longestDay;
        share = Math.max(share, instance.demand.total[visit] / truck.maxDailyLoad);
        // With sites, room costs the time of an unloading; without, it is all that the truck has.
        double shareOfTrip = instance.rules.unloads ? instance.unloadingTime() / truck.longestDay : 1;
        for (int k = 0; k < instance.demand.compartments; k++) {
            share = Math.max(share, shareOfTrip * instance.demand.amount(visit, k) / truck.compartments.ceiling[k]);
        }
        return Math.min(1, share);
    }
}
