package org.binroute.exact;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Orders figures by size. */
final class Ranking {
    private Ranking() {}

    /** The indices of the figures, that of the least first. */
    static int[] ascending(double[] figures) {
        return IntStream.range(0, figures.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> figures[index]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
