package org.binroute.model.roads;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * The part-time streets and gates that a truck passes to come to a place and to leave it.
 *
 * @param streets their names, where they have any
 * @param minutesIn the drive from the first of them to the place
 * @param minutesOut the drive from the place until the last is left behind
 */
public record Passage(Set<Hours> ways, Set<String> streets, double minutesIn, double minutesOut) {
    public static final Passage FREE = new Passage(Set.of(), Set.of(), 0, 0);

    /** When a stop of so many minutes may start; absent for any time. Driving times are multiplied by the factor. */
    public Optional<Hours> hours(double stay, double timeFactor) {
        int before = (int) Math.ceil(minutesIn * timeFactor);
        int after = (int) Math.ceil(stay + minutesOut * timeFactor);
        return ways.stream().reduce(Hours::and).map(open -> open.trimmed(before, after));
    }

    public Passage and(Passage other) {
        return new Passage(
                union(ways, other.ways),
                union(streets, other.streets),
                Math.max(minutesIn, other.minutesIn),
                Math.max(minutesOut, other.minutesOut));
    }

    private static <T> Set<T> union(Set<T> some, Set<T> others) {
        Set<T> all = new HashSet<>(some);
        all.addAll(others);
        return all;
    }
}
