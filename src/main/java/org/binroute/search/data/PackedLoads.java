package org.binroute.search.data;

import org.binroute.search.util.IntList;

/**
 * Loads of the four tightest compartments as 16-bit lanes of one long, so that estimating a move takes a few integer
 * operations and no branch. Packed amounts add and subtract as plain longs.
 *
 * <p>A trip's <em>excess</em> is its load less the most that it could take, with 2^15 added in each lane. A lane's top
 * bit is therefore set where the trip is overloaded. Rounding errs towards room.
 */
public final class PackedLoads {
    private static final int LANES = 4;
    private static final int LANE_BITS = 16;
    private static final long ONES = 0x0001_0001_0001_0001L;
    private static final long TOP_BITS = ONES << (LANE_BITS - 1);

    /** The steps in the largest compartment. Few enough for all lanes of two full trips to add up within one. */
    private static final int FULL = 1 << 12;

    /** A compartment this many times roomier than the tightest would make the steps too coarse. */
    private static final double WIDEST_RANGE = 8;

    /** By visit. */
    public final long[] amounts;

    /** What one step is, in mean points. */
    public final double pointsPerStep;

    /** By lane. */
    private final int[] compartments = new int[LANES];

    private final double[] stepsPerAmount = new double[LANES];
    private final int lanes;

    public PackedLoads(Demand demand, Truck[] trucks) {
        double[] sizes = sizesInPoints(demand, trucks);
        lanes = chooseLanes(sizes);
        pointsPerStep = lanes == 0 ? 0 : sizes[compartments[lanes - 1]] / FULL;
        for (int lane = 0; lane < lanes; lane++) {
            stepsPerAmount[lane] = demand.pointsPerAmount[compartments[lane]] / pointsPerStep;
        }
        amounts = new long[demand.visits];
        for (int visit = 0; visit < demand.visits; visit++) {
            for (int lane = 0; lane < lanes; lane++) {
                amounts[visit] += pack(demand.amounts[visit * demand.compartments + compartments[lane]], lane);
            }
        }
    }

    /** The steps of overload in each lane. */
    public static long over(long excess) {
        long overloaded = excess & TOP_BITS;
        return excess & (overloaded - (overloaded >>> (LANE_BITS - 1)));
    }

    public static int sumOfLanes(long packed) {
        return (int) ((packed * ONES) >>> (Long.SIZE - LANE_BITS));
    }

    /** The excess of two trips that could share their loads freely. */
    public static long pooled(long excess, long otherExcess) {
        return excess + otherExcess - TOP_BITS;
    }

    public long excess(double[] load, double[] ceiling) {
        long excess = ~TOP_BITS; // One step less than 2^15 in each lane, for the rounding.
        for (int lane = 0; lane < lanes; lane++) {
            int k = compartments[lane];
            excess += pack(load[k] - ceiling[k], lane);
        }
        return excess;
    }

    private long pack(double amount, int lane) {
        int steps = Math.max(-2 * FULL, Math.min(2 * FULL, (int) Math.rint(amount * stepsPerAmount[lane])));
        return (long) steps << (LANE_BITS * lane);
    }

    /** How many mean points each compartment holds on the largest truck that it can limit; infinite where none. */
    private static double[] sizesInPoints(Demand demand, Truck[] trucks) {
        double[] sizes = new double[demand.compartments];
        for (int k = 0; k < sizes.length; k++) {
            double total = 0;
            for (int visit = 0; visit < demand.visits; visit++) {
                total += demand.amounts[visit * sizes.length + k];
            }
            double largest = Double.NEGATIVE_INFINITY;
            for (Truck truck : trucks) {
                largest = truck.compartments.capacity[k] < total
                        ? Math.max(largest, truck.compartments.ceiling[k])
                        : largest;
            }
            sizes[k] = largest < 0 ? Double.POSITIVE_INFINITY : Math.max(1, largest * demand.pointsPerAmount[k]);
        }
        return sizes;
    }

    /** Fills the lanes, tightest first, and returns how many. */
    private int chooseLanes(double[] sizes) {
        IntList order = new IntList(sizes.length);
        for (int k = 0; k < sizes.length; k++) {
            order.addIf(k, Double.isFinite(sizes[k]));
        }
        order.sortBy(sizes, 1);
        int count = 0;
        while (count < Math.min(LANES, order.size()) && sizes[order.get(count)] <= WIDEST_RANGE * sizes[order.get(0)]) {
            compartments[count] = order.get(count);
            count++;
        }
        return count;
    }
}
