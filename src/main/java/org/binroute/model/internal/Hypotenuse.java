package org.binroute.model.internal;

/**
 * The root of two squares to the last bit, which {@link Math#hypot} often misses: a compensated sum and one Newton step.
 *
 * <p>Decimal multiples of 3, 4 and 5 can lie exactly between two doubles. The order of the sums decides those ties, and
 * is that of {@code math.hypot} in CPython 3.11, so that a script finds the same legs.
 */
final class Hypotenuse {
    /** Veltkamp's constant: it splits a double into halves whose products are exact. */
    private static final double SPLITTER = 0x1p27 + 1;

    /** Starts at 1, above every scaled term, so that what an addition loses can be recovered. */
    private double sum = 1;

    private double lostOfHigh;
    private double lostOfMixed;
    private double lostOfLow;

    private Hypotenuse() {}

    static double of(double dx, double dy) {
        int exponent = Math.getExponent(Math.max(Math.abs(dx), Math.abs(dy))) + 1;
        Hypotenuse squares = new Hypotenuse();
        squares.lostOfLow = squares.addMostOfSquare(Math.scalb(dx, -exponent), 1)
                + squares.addMostOfSquare(Math.scalb(dy, -exponent), 1);
        double root = Math.sqrt(squares.total());
        double rest = squares.addMostOfSquare(root, -1);
        squares.lostOfLow += squares.add(rest);
        return root == 0 ? 0 : Math.scalb(root + squares.total() / (2 * root), exponent);
    }

    /** Returns the part that it has not added, the square of the low half. */
    private double addMostOfSquare(double value, int sign) {
        double spread = value * SPLITTER;
        double high = spread - (spread - value);
        double low = value - high;
        lostOfHigh += add(sign * high * high);
        lostOfMixed += add(sign * 2 * high * low);
        return sign * low * low;
    }

    /** Returns what rounding lost. */
    private double add(double term) {
        double before = sum;
        sum += term;
        return before - sum + term;
    }

    private double total() {
        return sum - 1 + (lostOfHigh + lostOfMixed + lostOfLow);
    }
}
