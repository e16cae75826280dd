package org.binroute.search.shake;

import org.binroute.search.Parameters.Strings;
import org.binroute.search.util.Rng;

/** Draws how many strings a removal takes, and the shape of each (Christiaens and Vanden Berghe, 2020). */
final class StringShape {
    /** Of the last string: the visits that it takes, and those that it leaves in its middle after the first few. */
    int length;

    int kept;
    int beforeKept;

    private final Rng random;
    private final double meanRemoved;
    private final int leastStrings;
    private int longest;

    StringShape(Rng random, double meanRemoved, int leastStrings) {
        this.random = random;
        this.meanRemoved = meanRemoved;
        this.leastStrings = leastStrings;
    }

    /** Begins a removal round a trip of so many visits, and returns the number of its strings. */
    int drawCount(int tripVisits) {
        // Where trips are long, few are near, so each must give more.
        int share = (int) (tripVisits * Strings.SHARE_OF_TRIP);
        longest = Math.max(Strings.SHORT_STRING, Math.min(Strings.LONG_STRING, share));
        double meanCount = 2 * meanRemoved / (1 + longest);
        return leastStrings + (int) (random.unit() * Math.max(0, 2 * (meanCount - leastStrings) + 1));
    }

    void draw(int tripVisits) {
        length = 1 + random.below(Math.min(longest, tripVisits));
        boolean isSplit = length > 1 && length < tripVisits && random.unit() < Strings.SPLIT_SHARE;
        kept = isSplit ? Math.min(tripVisits - length, 1 + (int) (Strings.MEAN_KEPT * random.exponential())) : 0;
        beforeKept = isSplit ? 1 + random.below(length - 1) : length;
    }

    int width() {
        return length + kept;
    }
}
