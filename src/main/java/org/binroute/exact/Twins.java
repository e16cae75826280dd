package org.binroute.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.binroute.exact.Legs.Measure;
import org.binroute.model.Point;

/** Points that differ only in name, such as bins at one address. Trying one order of them is enough. */
final class Twins {
    /** For each point, the set of its twins with lower numbers. */
    private final long[] elders;

    private long withElders;

    Twins(Instance instance) {
        elders = new long[instance.size];
        for (int point = 0; point < elders.length; point++) {
            for (int elder = 0; elder < point; elder++) {
                if (areTwins(instance, elder, point)) {
                    elders[point] |= 1L << elder;
                    withElders |= 1L << point;
                }
            }
        }
    }

    /** Whether the set holds the elders of each of its points. */
    boolean areInOrder(long set) {
        for (long left = set & withElders; left != 0; left &= left - 1) {
            if ((elders[Long.numberOfTrailingZeros(left)] & ~set) != 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean areTwins(Instance instance, int a, int b) {
        Point one = instance.points.get(a);
        Point other = instance.points.get(b);
        return Arrays.equals(one.waste(), other.waste())
                && one.serviceTime() == other.serviceTime()
                && one.washTime() == other.washTime()
                && one.mustWash() == other.mustWash()
                && lieAlike(instance, instance.legs.distance(), a, b)
                && lieAlike(instance, instance.legs.duration(), a, b);
    }

    private static boolean lieAlike(Instance instance, Measure leg, int a, int b) {
        return leg.of(a, b) == leg.of(b, a)
                && IntStream.range(0, instance.places.size())
                        .filter(place -> place != a && place != b)
                        .allMatch(
                                place -> leg.of(a, place) == leg.of(b, place) && leg.of(place, a) == leg.of(place, b));
    }
}
