package org.binroute.exact.numeric;

import java.util.function.IntToDoubleFunction;

/** Sums a figure of the points over any set, in a few look-ups. */
public final class SubsetSums {
    private static final int BITS = 11;

    private final double[][] tables;

    public SubsetSums(int points, IntToDoubleFunction figure) {
        tables = new double[(points + BITS - 1) / BITS][];
        for (int part = 0; part < tables.length; part++) {
            double[] sums = new double[1 << Math.min(BITS, points - part * BITS)];
            for (int set = 1; set < sums.length; set++) {
                sums[set] =
                        sums[set & (set - 1)] + figure.applyAsDouble(part * BITS + Integer.numberOfTrailingZeros(set));
            }
            tables[part] = sums;
        }
    }

    public double of(long set) {
        double sum = 0;
        for (int part = 0; part < tables.length; part++) {
            sum += tables[part][(int) (set >>> (part * BITS)) & ((1 << BITS) - 1)];
        }
        return sum;
    }
}
