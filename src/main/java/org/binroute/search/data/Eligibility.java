package org.binroute.search.data;

import java.util.Arrays;
import org.binroute.model.Unserved.Reason;

/** Which trucks might serve each point, and the true reason to give if a plan leaves it out. */
public final class Eligibility {
    private final boolean[][] possible;
    private final boolean[] wanted;
    private final Reason[] reasons;
    private final int wantedCount;

    /** Takes by truck and point whether it might, and by point the reason. */
    public Eligibility(boolean[][] possible, Reason[] reasons) {
        this.possible = possible;
        this.reasons = reasons;
        wanted = new boolean[reasons.length];
        int count = 0;
        for (int point = 0; point < wanted.length; point++) {
            for (boolean[] byPoint : possible) {
                wanted[point] |= byPoint[point];
            }
            count += wanted[point] ? 1 : 0;
        }
        wantedCount = count;
    }

    /** Before any point has been tried. */
    public static Eligibility unknown(Instance instance) {
        Reason[] reasons = new Reason[instance.points];
        Arrays.fill(reasons, Reason.FLEET);
        return new Eligibility(new boolean[instance.trucks.length][instance.points], reasons);
    }

    public boolean allows(Truck truck, int point) {
        return possible[truck.index][point];
    }

    /** Whether the search should try to serve the point at all. */
    public boolean isWanted(int point) {
        return wanted[point];
    }

    public int wantedCount() {
        return wantedCount;
    }

    public Reason reason(int point) {
        return reasons[point];
    }
}
