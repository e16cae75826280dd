package org.binroute.search.data;

import java.util.Arrays;
import org.binroute.model.Unserved.Reason;

/** Which trucks might make each visit, which points can be served, and the true reason if a plan leaves one out. */
public final class Eligibility {
    private final boolean[][] possible;
    private final boolean[] wanted;
    private final Reason[] reasons;

    /** Takes by truck and visit whether it might, and by point whether some pattern might, and the reason. */
    public Eligibility(boolean[][] possible, boolean[] wanted, Reason[] reasons) {
        this.possible = possible;
        this.wanted = wanted;
        this.reasons = reasons;
    }

    /** Before any point has been tried. */
    public static Eligibility unknown(Instance instance) {
        Reason[] reasons = new Reason[instance.points];
        Arrays.fill(reasons, Reason.FLEET);
        boolean[][] possible = new boolean[instance.trucks.length][];
        Arrays.fill(possible, new boolean[instance.visits]);
        return new Eligibility(possible, new boolean[instance.points], reasons);
    }

    /** Never for a visit of another day. */
    public boolean allows(Truck truck, int visit) {
        return possible[truck.index][visit];
    }

    /** Whether the search should try to serve the point at all. */
    public boolean isWanted(int point) {
        return wanted[point];
    }

    public boolean wantsAny() {
        return Arrays.mismatch(wanted, new boolean[wanted.length]) >= 0;
    }

    public Reason reason(int point) {
        return reasons[point];
    }
}
