package org.binroute.network.graph;

/**
 * A <em>way</em> is the weight, distance and duration of a path, which lie side by side in an array of doubles. Weights
 * are whole numbers, so their sums are exact. Where there is no path, all three are infinite.
 */
public final class Ways {
    public static final int WEIGHT = 0;
    public static final int DISTANCE = 1;
    public static final int DURATION = 2;
    public static final int SIZE = 3;

    /** Distances are compared in millionths, so that the order in which links were added up decides no tie. */
    public static final double SAME_DISTANCE = 5e-7;

    /** Rounding must not part equal durations either, or a regular grid would need far more shortcuts. */
    public static final double SAME_DURATION = 1e-10;

    private Ways() {}

    /** Whether the first way is lighter than the second, or else shorter, or else quicker. */
    public static boolean precedes(double weight, double distance, double duration, double w, double d, double t) {
        return weight < w
                || (weight == w
                        && (distance < d - SAME_DISTANCE
                                || (distance <= d + SAME_DISTANCE && duration < t - SAME_DURATION)));
    }

    static boolean precedes(double[] ways, int at, double[] others, int other) {
        return ways[at] < others[other]
                || (ways[at] == others[other]
                        && precedes(0, ways[at + 1], ways[at + 2], 0, others[other + 1], others[other + 2]));
    }

    /** Stores the way that follows one with another. */
    static void join(double[] first, int one, double[] second, int other, double[] sum, int at) {
        sum[at] = first[one] + second[other];
        sum[at + 1] = first[one + 1] + second[other + 1];
        sum[at + 2] = first[one + 2] + second[other + 2];
    }

    static void copy(double[] ways, int at, double[] target, int to) {
        target[to] = ways[at];
        target[to + 1] = ways[at + 1];
        target[to + 2] = ways[at + 2];
    }
}
