package org.binroute.server.page;

import java.util.Arrays;
import java.util.Comparator;

/** Chooses the days of a point that she moves. Sets of days are masks, as in {@link org.binroute.model.Week}. */
final class Days {
    private Days() {}

    /**
     * The allowed pattern that does what she asks and otherwise changes least. Where none does, she gets just what she
     * asks, and the checker names the fault.
     *
     * @param from the day that the point is to leave, or none
     * @param to the day that it is to have, or none
     */
    static int after(int[] patterns, int present, int from, int to) {
        int left = from & ~to;
        if (present != 0 && (present & to) == to && (present & left) == 0) {
            return present;
        }
        // With no day to leave, the first makes way, so that the number of visits stays.
        int asked = (present & ~(left == 0 ? Integer.lowestOneBit(present) : left)) | to;
        return Arrays.stream(patterns)
                .filter(pattern -> (pattern & to) == to && (pattern & left) == 0)
                .boxed()
                .min(Comparator.<Integer>comparingInt(
                                pattern -> Math.abs(Integer.bitCount(pattern) - Integer.bitCount(present)))
                        .thenComparingInt(pattern -> Integer.bitCount(pattern ^ present)))
                .orElse(asked);
    }
}
