package org.binroute.check;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** How the checker compares and prints numbers. */
final class Figures {
    /** Lets three times 0.1 fit into 0.3. */
    static final double TOLERANCE = 1e-6;

    private Figures() {}

    /** Also true for NaN, so that it never passes a limit. */
    static boolean exceeds(double value, double limit) {
        return !(value <= limit + TOLERANCE);
    }

    static String show(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value)
                .setScale(6, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
