package org.binroute.network;

/** The loops that fill tables. Every implementation gives the same bits, so plans do not depend on the choice. */
public interface Kernel {
    /** The vector kernel where the JVM offers it, otherwise the scalar one. */
    static Kernel best() {
        return KernelChoice.BEST;
    }

    static Kernel scalar() {
        return new ScalarKernel("scalar");
    }

    /** Names the kernel and, after a fallback, the reason. */
    String description();

    /** Sets {@code out[i]} to the straight distance from place {@code from} to each place {@code i}. */
    void euclidean(double[] xs, double[] ys, int from, double[] out);

    /** As {@link #euclidean}, along the axes. */
    void manhattan(double[] xs, double[] ys, int from, double[] out);

    /** Lowers each {@code out[at + i]} to {@code first + rest[i]} where that is less. */
    void relax(double first, double[] rest, double[] out, int at);

    /** The first index in {@code [from, to)} whose value is at most {@code bound}, or {@code to}. */
    int firstAtMost(double[] values, int from, int to, double bound);
}
