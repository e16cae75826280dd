package org.binroute.search.data;

/** A truck's {@link Compartments} in the lanes of {@link PackedLoads}. */
public final class PackedRoom {

    public final Compartments compartments;

    /** The excess of an empty trip over the capacities, and over the ceilings. */
    private final long overCapacity;

    private final long overCeiling;

    /** The top bits of the lanes that can be compacted. */
    private final long compactable;

    /** The most that compacting at the wrong moment could lose in each lane. */
    private final long mostLost;

    private final float[] shrink = new float[PackedLoads.LANES];

    PackedRoom(PackedLoads packed, Compartments compartments, double[] nothing) {

        this.compartments = compartments;
        overCapacity = packed.excess(nothing, compartments.capacity);
        overCeiling = packed.excess(nothing, compartments.ceiling);
        long bits = 0;
        for (int lane = 0; lane < packed.lanes; lane++) {
            shrink[lane] = (float) compartments.shrink[packed.compartments[lane]];
            bits |= shrink[lane] > 0 ? PackedLoads.topBit(lane) : 0;
        }
        compactable = bits;
        mostLost = shrunk(packed.largest);
    }

    /** With the best of compactions. */
    public long excess(long load) {
        return overCeiling + load;
    }

    public int compactions(long load) {
        return PackedLoads.sumOfLanes(((overCapacity + load) & compactable) >>> (PackedLoads.LANE_BITS - 1));
    }

    /** A mask of the lanes in which the load must be compacted. */
    public long compactedLanes(long load) {
        return PackedLoads.lanesOf((overCapacity + load) & compactable);
    }

    /** A mask of the lanes that are so near their ceiling that the moment of compacting could decide if they fit. */
    public long lanesThatDependOnOrder(long load) {
        return PackedLoads.lanesOf((overCeiling + load + mostLost) & (overCapacity + load) & compactable);
    }

    /** What the ceilings of some lanes are lowered by, if they are compacted when they hold only so much. */
    public long spaceLost(long compacted, long lanes) {
        return shrunk(~(overCapacity + compacted) & lanes);
    }

    private long shrunk(long load) {
        return shrunk(load, 0) + shrunk(load, 1) + shrunk(load, 2) + shrunk(load, 3);
    }

    private long shrunk(long load, int lane) {
        return PackedLoads.inLane((int) (shrink[lane] * PackedLoads.lane(load, lane)), lane);
    }
}
