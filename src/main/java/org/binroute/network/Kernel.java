package org.binroute.network;

/** The loops that fill tables. Every implementation gives the same bits, so plans do not depend on the choice. */
public interface Kernel {

    /** Below this much work, loading and compiling the vector loops takes longer than they save. */
    long LEAST_VECTOR_CELLS = 100_000_000;

    /** A process that has built tables so often will go on doing so. */
    int MOST_COLD_CHOICES = 20;

    /** How many destinations a sweep over roads carries at once. */
    int LANES = 32;

    /** The kernel that is quicker for tables of so many cells, in this process. */
    static Kernel forCells(long cells) {
        return repaysVectors(cells, KernelChoice.CHOICES.getAndIncrement()) ? best() : scalar();
    }

    /** Takes how often this process has built tables before. */
    static boolean repaysVectors(long cells, long before) {
        return cells >= LEAST_VECTOR_CELLS || before >= MOST_COLD_CHOICES;
    }

    /** The vector kernel where it is fast, otherwise the scalar one. */
    static Kernel best() {
        return KernelChoice.Loaded.BEST;
    }

    /** Says which kernel builds the tables, without loading the Vector API. */
    static String policy() {
        String obstacle = KernelChoice.obstacle();
        return obstacle == null ? "Vector API for large tables" : "scalar (" + obstacle + ")";
    }

    static Kernel scalar() {
        return new ScalarKernel("scalar");
    }

    /** Whether it is worth using on this processor. */
    default boolean isFast() {
        return true;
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

    /** The first {@code i} from {@code first} on at which either array is below the bound, or else {@code end}. */
    int nextBelow(float[] one, float[] other, int first, int end, float bound);

    /** Sets {@code out[to + i]} to {@code values[from + i] + amount}, in each of the {@link #LANES}. */
    void add(double[] values, int from, double amount, double[] out, int to);

    /**
     * In each lane, adds an arc to a way. An array of ways has all weights, then all distances, then all durations. Each
     * junction has its own, so that the indices are constants, whose bounds the compiler checks only once.
     */
    void extend(double[] from, double weight, double distance, double duration, double[] to);

    /** As {@link #extend}, but only in the lanes where the sum precedes the way that is there. */
    void improve(double[] from, double weight, double distance, double duration, double[] to);
}
