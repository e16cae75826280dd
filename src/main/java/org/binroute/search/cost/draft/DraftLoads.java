package org.binroute.search.cost.draft;

import org.binroute.search.cost.LoadRule;
import org.binroute.search.data.PackedLoads;
import org.binroute.search.data.PackedRoom;

/** {@link LoadRule} in packed loads: all compartments at once, and exact but for rounding. */
final class DraftLoads {
    private static final int NO_LEG = -1;

    private final long[] amounts;
    private final double pointsPerStep;
    private final double[] pointsPerStepIn;

    DraftLoads(PackedLoads packed) {
        amounts = packed.amounts;
        pointsPerStep = packed.pointsPerStep;
        pointsPerStepIn = packed.pointsPerStepIn;
    }

    /** The least that the overload could be with so much more load, in mean points. */
    double bound(Draft draft, long more) {
        return pointsPerStep * PackedLoads.sumOfLanes(PackedLoads.over(draft.room.excess(draft.load + more)));
    }

    /** With one more packed amount on a leg, in the better of the directions that the trip can be driven in. */
    double overload(Draft draft, long guest, int leg) {
        long load = draft.load + guest;
        long lanes = draft.room.lanesThatDependOnOrder(load);
        if (lanes == 0) {
            return inPoints(draft.room.excess(load));
        }
        double forwards = inDirection(draft, guest, leg, lanes, 1);
        if (forwards == 0 || !draft.isReversible) {
            return forwards;
        }
        double backwards = inDirection(draft, guest, leg, lanes, -1);
        return backwards < forwards ? backwards : forwards;
    }

    double overload(Draft draft) {
        return overload(draft, 0, NO_LEG);
    }

    /** In the order of its places. */
    double overloadAsListed(Draft draft) {
        return inDirection(draft, 0, NO_LEG, draft.room.lanesThatDependOnOrder(draft.load), 1);
    }

    /** Walks back from the trip's end, and takes visits off each of some lanes until it fits without compacting. */
    private double inDirection(Draft draft, long guest, int leg, long lanes, int direction) {
        PackedRoom room = draft.room;
        int[] places = draft.places;
        long load = draft.load + guest;
        long fitting = load;
        int beforeGuest = direction > 0 ? leg : leg + 1;
        int position = direction > 0 ? draft.legs - 1 : 1;
        long full = lanes;
        for (int left = draft.legs; full != 0 && left > 0; left--, position -= direction) {
            if (position == beforeGuest) {
                fitting -= guest & full;
                full &= room.compactedLanes(fitting);
            }
            fitting -= amounts[places[position]] & full;
            full &= room.compactedLanes(fitting);
        }
        return inPoints(room.excess(load) + room.spaceLost(fitting, lanes));
    }

    private double inPoints(long excess) {
        double overload = 0;
        int lane = 0;
        for (long over = PackedLoads.over(excess); over != 0; over >>>= PackedLoads.LANE_BITS) {
            overload += LoadRule.gravity(PackedLoads.lane(over, 0) * pointsPerStepIn[lane++]);
        }
        return overload;
    }
}
