package org.binroute.search.data;

import java.util.Arrays;
import org.binroute.model.Unserved.Reason;

/** Which trucks might make each visit, which points can be served, and the true reason if a plan leaves one out. */
public final class Eligibility {
    private final boolean[][] possible;
    private final boolean[] wanted;
    private final Reason[] reasons;
    private final int required;
    private final double weight;

    /** Takes by truck and visit whether it might, and by point whether some pattern might, and the reason. */
    public Eligibility(Prizes prizes, boolean[][] possible, boolean[] wanted, Reason[] reasons) {
        this.possible = possible;
        this.wanted = wanted;
        this.reasons = reasons;
        int count = 0;
        double sum = 0;
        for (int point = 0; point < wanted.length; point++) {
            count += wanted[point] && !prizes.isOptional(point) ? 1 : 0;
            sum += wanted[point] ? prizes.weight[point] : 0;
        }
        required = count;
        weight = sum;
    }

    /** Before any point has been tried. */
    public static Eligibility unknown(Instance instance) {
        Reason[] reasons = new Reason[instance.points];
        Arrays.fill(reasons, Reason.FLEET);
        boolean[][] possible = new boolean[instance.trucks.length][];
        Arrays.fill(possible, new boolean[instance.visits]);
        return new Eligibility(instance.prizes, possible, new boolean[instance.points], reasons);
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

    /** How many wanted points are not optional, and their {@link Prizes#weight}. */
    public int required() {
        return required;
    }

    public double weight() {
        return weight;
    }

    public Reason reason(int point) {
        return reasons[point];
    }
}
