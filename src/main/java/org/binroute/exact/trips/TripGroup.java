package org.binroute.exact.trips;

import java.util.Arrays;
import org.binroute.exact.instance.Budget;
import org.binroute.exact.labelling.Label;
import org.binroute.exact.numeric.ArgSort;
import org.binroute.exact.numeric.SubsetSums;

/** The trips from one start that differ only in which points they serve, their cost and their time. */
final class TripGroup {
    /** What they share. A trip of no points is the drive home from a site. */
    record Outcome(int points, int hub, int washesLeft, int skipsUsed) {}

    private static final int BYTES_PER_TRIP = Long.BYTES + 3 * Double.BYTES;

    final int number;
    final Outcome outcome;
    int size;
    long[] sets = new long[0];
    double[] costs = new double[0];
    double[] times = new double[0];
    /** Costs less the prices of the points, ascending once {@link #sortBy} has run. */
    double[] reducedCosts = new double[0];

    TripGroup(int number, Outcome outcome) {
        this.number = number;
        this.outcome = outcome;
    }

    void add(Label end, Budget budget) {
        if (size == sets.length) {
            int room = size + size / 2 + 4;
            budget.claim((long) BYTES_PER_TRIP * (room - size));
            sets = Arrays.copyOf(sets, room);
            costs = Arrays.copyOf(costs, room);
            times = Arrays.copyOf(times, room);
        }
        sets[size] = end.visited;
        costs[size] = end.cost;
        times[size++] = end.time;
    }

    void sortBy(SubsetSums prices) {
        double[] reduced = new double[size];
        Arrays.setAll(reduced, trip -> costs[trip] - prices.of(sets[trip]));
        int[] order = ArgSort.ascending(reduced);
        sets = Arrays.stream(order).mapToLong(trip -> sets[trip]).toArray();
        costs = permuted(costs, order);
        times = permuted(times, order);
        reducedCosts = permuted(reduced, order);
    }

    private static double[] permuted(double[] values, int[] order) {
        return Arrays.stream(order).mapToDouble(trip -> values[trip]).toArray();
    }
}
