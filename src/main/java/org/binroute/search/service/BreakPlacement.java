package org.binroute.search.service;

import java.util.Arrays;
import org.binroute.search.data.Breaks;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.util.IntList;

/** Finds the legs that a finished route takes its breaks on, once its departure is known. */
public final class BreakPlacement {
    /** Above the search's own slack, so that rounding loses no schedule, and below the checker's. */
    private static final double TOLERANCE = 3 * Truck.SLACK;

    private BreakPlacement() {}

    /** Returns how many breaks are behind the truck as it leaves for each stop, for home, and once it is home. */
    public static int[] of(Instance instance, Truck truck, IntList stops, double[] stay, double departure) {
        Breaks breaks = truck.breaks;
        int legs = stops.size() + 1;
        // By legs driven, then breaks done: the earliest time to drive on, and the breaks done a leg before.
        double[][] ready = new double[legs + 1][breaks.count + 1];
        int[][] before = new int[legs + 1][breaks.count + 1];
        for (double[] times : ready) {
            Arrays.fill(times, Double.POSITIVE_INFINITY);
        }
        int over = 0;
        while (over < breaks.count && departure > breaks.leavesAfter(over + 1) - Breaks.JUST_AFTER / 2) {
            over++;
        }
        ready[0][over] = departure;
        for (int leg = 0; leg < legs; leg++) {
            int there = leg < stops.size() ? stops.get(leg) : truck.end;
            double driving = truck.network.duration(leg == 0 ? truck.depot : stops.get(leg - 1), there);
            for (int from = 0; from <= breaks.count; from++) {
                double clock = ready[leg][from];
                double arrival = clock + driving;
                for (int done = from; ; done++) {
                    double leaves =
                            start(instance.windows.bounds(there), arrival) + (leg < stops.size() ? stay[leg] : 0);
                    if (leaves < ready[leg + 1][done]) {
                        ready[leg + 1][done] = leaves;
                        before[leg + 1][done] = from;
                    }
                    if (done == breaks.count || clock > breaks.closes[done] + TOLERANCE) {
                        break;
                    }
                    clock = Math.max(clock, breaks.opens[done]) + breaks.length[done];
                    arrival = Math.max(clock, arrival + breaks.length[done]);
                }
            }
        }
        int[] done = new int[legs + 1];
        done[legs] = soonestHome(breaks, ready[legs]);
        for (int leg = legs; leg > 0; leg--) {
            done[leg - 1] = before[leg][done[leg]];
        }
        return done;
    }

    /** Infinity once the last window has closed. */
    private static double start(double[] bounds, double arrival) {
        for (int w = 0; w < bounds.length; w += 2) {
            if (arrival <= bounds[w + 1] + TOLERANCE) {
                return Math.max(arrival, bounds[w]);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private static int soonestHome(Breaks breaks, double[] home) {
        int best = breaks.count;
        for (int done = breaks.count - 1; done >= 0; done--) {
            best = home[done] <= breaks.homeBy(done) + TOLERANCE && home[done] <= home[best] ? done : best;
        }
        return best;
    }
}
