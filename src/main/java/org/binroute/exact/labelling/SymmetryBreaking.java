package org.binroute.exact.labelling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.binroute.exact.instance.Instance;
import org.binroute.exact.instance.Legs.Measure;
import org.binroute.model.Point;

/** Points that differ only in name, such as bins at one address. Trying one order of them is enough. */
final class SymmetryBreaking {
    /** For each point, its predecessors: the identical points with lower numbers. */
    private final long[] predecessors;

    private long withPredecessors;

    SymmetryBreaking(Instance instance) {
        predecessors = new long[instance.size];
        for (int point = 0; point < predecessors.length; point++) {
            for (int predecessor = 0; predecessor < point; predecessor++) {
                if (areIdentical(instance, predecessor, point)) {
                    predecessors[point] |= 1L << predecessor;
                    withPredecessors |= 1L << point;
                }
            }
        }
    }

    /** Whether the set holds the predecessors of each of its points. */
    boolean areInOrder(long set) {
        for (long left = set & withPredecessors; left != 0; left &= left - 1) {
            if ((predecessors[Long.numberOfTrailingZeros(left)] & ~set) != 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean areIdentical(Instance instance, int a, int b) {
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
