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

    /**
     * Sets {@code out[at + i]} to the straight distance from place {@code from} to each place {@code i}.
     *
     * @param rounder is added and taken away again: 0 changes nothing, and 2^23 leaves a whole number
     */
    void euclidean(float[] xs, float[] ys, int from, float rounder, float[] out, int at);

    /** As {@link #euclidean}, along the axes. */
    void manhattan(float[] xs, float[] ys, int from, float[] out, int at);

    /** Lowers each {@code out[at + i]} to {@code first + rest[i]} where that is less. */
    void relax(double first, double[] rest, double[] out, int at);
}
