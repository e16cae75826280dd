package org.binroute.report.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Rounds numbers for files: a point as the decimal mark, no exponent and no trailing zeros. */
public final class Decimals {
    /** Enough for kilograms given in tonnes, and for seconds given in hours. */
    public static final int FIGURE = 4;

    /** About a decimetre in degrees. */
    public static final int COORDINATE = 6;

    private static final double LARGEST_QUICK = 1e9;

    private Decimals() {}

    public static String show(double value, int decimals) {
        int whole = (int) value;
        return value == whole ? Long.toString(whole) : round(value, decimals).toPlainString();
    }

    public static BigDecimal round(double value, int decimals) {
        // Going through a long avoids Double.toString, which is slow until the JVM has compiled it.
        BigDecimal rounded = Math.abs(value) < LARGEST_QUICK
                ? BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
        BigDecimal bare = rounded.stripTrailingZeros();
        return bare.scale() < 0 ? bare.setScale(0) : bare;
    }
}
