package org.binroute.search.data;

import java.util.Arrays;
import org.binroute.search.util.IntList;

/**
 * Loads of the four tightest compartments as 16-bit lanes of one long, so that estimating a move takes a few integer
 * operations and no branch. Packed amounts add and subtract as plain longs.
 *
 * <p>A trip's <em>excess</em> is its load less the most that it could take, with 2^15 added in each lane. A lane's top
 * bit is therefore set where the trip is overloaded. Rounding errs towards room.
 */
public final class PackedLoads {
    public static final int LANES = 4;
    public static final int LANE_BITS = 16;
    private static final long ONES = 0x0001_0001_0001_0001L;
    private static final long TOP_BITS = ONES << (LANE_BITS - 1);

    /** The steps in the largest compartment. Few enough for all lanes of two full trips to add up within one. */
    private static final int FULL = 1 << 12;

    /** A compartment this many times roomier than the tightest would make the steps too coarse. */
    private static final double WIDEST_RANGE = 8;

    /** By place; nothing for any but a visit. */
    public final long[] amounts;

    /** The least that one step is, in mean points, and what it is in each lane. */
    public final double pointsPerStep;

    public final double[] pointsPerStepIn = new double[LANES];

    /** The compartments that can limit a trip and have no lane. */
    public final int[] unpacked;

    /** By lane. */
    final int[] compartments = new int[LANES];

    private final double[] stepsPerAmount = new double[LANES];
    final int lanes;

    /** The most of any one visit, in each lane. */
    final long largest;

    /** By twice the truck, plus one for its first trip. */
    private final PackedRoom[] rooms;

    public PackedLoads(Demand demand, int places, Truck[] trucks) {
        double[] sizes = sizesInPoints(demand, trucks);
        IntList binding = byTightness(sizes);
        lanes = chooseLanes(binding, sizes);
        unpacked = Arrays.copyOfRange(binding.toArray(), lanes, binding.size());
        pointsPerStep = lanes == 0 ? 0 : sizes[compartments[lanes - 1]] / FULL;
        for (int lane = 0; lane < lanes; lane++) {
            // A whole number keeps whole amounts exact, so that a trip that just fits is seen to.
            double steps = demand.pointsPerAmount[compartments[lane]] / pointsPerStep;
            stepsPerAmount[lane] = steps > 1 ? Math.floor(steps) : steps;
            pointsPerStepIn[lane] = demand.pointsPerAmount[compartments[lane]] / stepsPerAmount[lane];
        }
        amounts = new long[places];
        for (int visit = 0; visit < demand.visits; visit++) {
            for (int lane = 0; lane < lanes; lane++) {
                amounts[visit] += pack(demand.amounts[visit * demand.compartments + compartments[lane]], lane);
            }
        }
        largest = largestAmounts();
        rooms = new PackedRoom[2 * trucks.length];
        for (Truck truck : trucks) {
            rooms[2 * truck.index] = new PackedRoom(this, truck.compartments, demand.nothing);
            rooms[2 * truck.index + 1] = new PackedRoom(this, truck.firstCompartments, demand.nothing);
        }
    }

    public PackedRoom room(Truck truck, boolean isFirstTrip) {
        return rooms[2 * truck.index + (isFirstTrip ? 1 : 0)];
    }

    /** The steps of overload in each lane. */
    public static long over(long excess) {
        return excess & lanesOf(excess & TOP_BITS);
    }

    /** A mask of the lower bits of the lanes whose top bits these are. */
    static long lanesOf(long topBits) {
        return topBits - (topBits >>> (LANE_BITS - 1));
    }

    static long topBit(int lane) {
        return inLane(1 << (LANE_BITS - 1), lane);
    }

    public static int lane(long packed, int lane) {
        return (char) (packed >>> (LANE_BITS * lane));
    }

    static long inLane(int steps, int lane) {
        return (long) steps << (LANE_BITS * lane);
    }

    public static int sumOfLanes(long packed) {
        return (int) ((packed * ONES) >>> (Long.SIZE - LANE_BITS));
    }

    public long excess(double[] load, double[] ceiling) {
        long excess = ~TOP_BITS; // One step less than 2^15 in each lane, for the rounding.
        for (int lane = 0; lane < lanes; lane++) {
            int k = compartments[lane];
            excess += pack(load[k] - ceiling[k], lane);
        }
        return excess;
    }

    /** Takes the load of each compartment. */
    public long pack(double[] load) {
        long packed = 0;
        for (int lane = 0; lane < lanes; lane++) {
            packed += pack(load[compartments[lane]], lane);
        }
        return packed;
    }

    private long pack(double amount, int lane) {
        int steps = Math.max(-2 * FULL, Math.min(4 * FULL, (int) Math.rint(amount * stepsPerAmount[lane])));
        return inLane(steps, lane);
    }

    private long largestAmounts() {
        long all = 0;
        for (int lane = 0; lane < lanes; lane++) {
            int most = 0;
            for (long amount : amounts) {
                most = Math.max(most, lane(amount, lane));
            }
            all += inLane(most, lane);
        }
        return all;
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

    private static IntList byTightness(double[] sizes) {
        IntList order = new IntList();
        for (int k = 0; k < sizes.length; k++) {
            order.addIf(k, Double.isFinite(sizes[k]));
        }
        order.sortBy(sizes, 1);
        return order;
    }

    /** Fills the lanes, and returns how many. */
    private int chooseLanes(IntList order, double[] sizes) {
        int count = 0;
        while (count < Math.min(LANES, order.size()) && sizes[order.get(count)] <= WIDEST_RANGE * sizes[order.get(0)]) {
            compartments[count] = order.get(count);
            count++;
        }
        return count;
    }
}
