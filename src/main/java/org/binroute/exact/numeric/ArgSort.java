package org.binroute.exact.numeric;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Orders figures by size. */
public final class ArgSort {
    private ArgSort() {}

    /** The indices of the figures, that of the least first. */
    public static int[] ascending(double[] figures) {
        return IntStream.range(0, figures.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> figures[index]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
