package org.binroute.model.internal;

/** Straight lengths cut to one decimal. */
public final class Tenths {
    /** Far more than the relative error of a plain square root of squares. */
    private static final double DOUBT = 1e-14;

    private Tenths() {}

    /** {@code floor(10 * hypot(dx, dy)) / 10}. */
    public static double length(double dx, double dy) {
        double root = Math.sqrt(dx * dx + dy * dy);
        double tenths = root * 10;
        double whole = (double) (long) tenths;
        double margin = DOUBT * tenths;
        // Beside a multiple of 0.1, the last bit of the root decides a whole tenth.
        if (tenths - whole < margin || whole + 1 - tenths < margin) {
            whole = Math.floor(Hypotenuse.of(dx, dy) * 10);
        }
        return whole / 10;
    }
}
