package org.binroute.roads.graph;

import java.util.Arrays;
import java.util.List;
import org.binroute.model.roads.StreetGraph;
import org.jspecify.annotations.Nullable;

/** What one kind of truck may do on each arc of a {@link StreetGraph}, and how long it takes. */
public final class DrivingRules {
    /** The arc is for reaching a stop, and not for passing through. */
    public static final int AVOIDED = 1;

    /** There is room to turn round where the arc ends. */
    public static final int TURNING_PLACE = 4;

    /** A barrier stands where the arc ends, and stops the truck in both directions. */
    public static final int BARRIER = 8;

    final int[] millis;
    final byte[] flags;
    final List<List<Integer>> bans;
    final TurnTimes turns;
    final PartTime partTime;

    /**
     * Takes the arrays, which have a cell for each arc.
     *
     * @param millis the driving time, or 0 where the truck may not drive
     * @param bans sequences of two or more arcs that the truck may not drive one after the other
     */
    public DrivingRules(int[] millis, byte[] flags, List<List<Integer>> bans, TurnTimes turns, PartTime partTime) {
        this.millis = millis;
        this.flags = flags;
        this.bans = bans;
        this.turns = turns;
        this.partTime = partTime;
    }

    public boolean isOpen(int arc) {
        return millis[arc] > 0;
    }

    public boolean has(int arc, int flag) {
        return (flags[arc] & flag) != 0;
    }

    /** Whether a barrier stands between an arc and the next. */
    boolean isBarred(int arc, int next) {
        return has(arc, BARRIER) || has(StreetGraph.reverse(next), BARRIER);
    }

    /** Whether the truck finds an arc and the next to be one street: both shut, or both open with nothing between. */
    public boolean runsOn(int arc, int next) {
        return isOpen(arc) ? isOpen(next) && !isBarred(arc, next) && !partTime.isEntered(arc, next) : !isOpen(next);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(millis);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof DrivingRules other
                && Arrays.equals(millis, other.millis)
                && Arrays.equals(flags, other.flags)
                && bans.equals(other.bans)
                && turns.equals(other.turns)
                && partTime.equals(other.partTime);
    }
}
