package org.binroute.network;

/** The loops that fill tables. Every implementation gives the same bits, so plans do not depend on the choice. */
public interface Kernel {
    /** A multiple of the lanes of any vector that {@link #rank} uses. */
    int BLOCK = 16;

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

    /** How many of the first {@code length} values are at most {@code bound}. */
    int countAtMost(float[] values, int length, float bound);

    /**
     * Writes the indices in {@code [from, to)} whose values are at most {@code bound} to {@code out}, from position {@code
     * size} on, and returns the next free position. That one may have been written to as well.
     */
    int listAtMost(float[] values, int from, int to, float bound, int[] out, int size);

    /**
     * Sets each of the first {@code length} ranks to how many of as many keys are smaller. No key may be negative, and
     * both arrays must have room for a whole number of {@link #BLOCK}s.
     */
    void rank(int[] keys, int length, int[] ranks);
}
