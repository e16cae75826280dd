package org.binroute.search.cost.draft;

import org.binroute.search.cost.LoadRule;
import org.binroute.search.data.PackedLoads;
import org.binroute.search.data.PackedRoom;

/** {@link LoadRule} in packed loads: all compartments at once, and exact but for rounding. */
final class DraftLoads {
    private DraftLoads() {}

    /** The overload in mean points, with one more packed amount on a leg. */
    static double overload(Draft draft, PackedLoads packed, long guest, int leg) {
        PackedRoom room = draft.room;
        long load = draft.load + guest;
        long excess = room.excess(load);
        if (room.dependsOnOrder(load)) {
            excess += room.spaceLost(load, lastFitting(draft, packed.amounts, guest, leg));
        }
        long over = PackedLoads.over(excess);
        double overload = 0;
        for (int lane = 0; lane < PackedLoads.LANES && over != 0; lane++) {
            overload += LoadRule.gravity(PackedLoads.lane(over, lane) * packed.pointsPerStepIn[lane]);
        }
        return overload;
    }

    /** The least that {@link #overload} could be. */
    static double bound(Draft draft, PackedLoads packed, long guest) {
        return packed.pointsPerStep * PackedLoads.sumOfLanes(PackedLoads.over(draft.room.excess(draft.load + guest)));
    }

    /** Walks back from the trip's end, and takes visits off each lane until it fits without compacting. */
    private static long lastFitting(Draft draft, long[] amounts, long guest, int leg) {
        PackedRoom room = draft.room;
        long load = draft.load + guest;
        long lanes = room.compactedLanes(load);
        for (int position = draft.legs - 1; lanes != 0 && position >= 0; position--) {
            if (position == leg) {
                load -= guest & lanes;
                lanes = room.compactedLanes(load);
            }
            load -= amounts[draft.places[position]] & lanes;
            lanes = room.compactedLanes(load);
        }
        return load;
    }
}
