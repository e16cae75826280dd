package org.binroute.network;

import org.binroute.network.graph.Ways;

/** Plain loops: the fallback, and the vector kernel's test oracle. */
record ScalarKernel(String description) implements Kernel {
    static float euclidean(float dx, float dy, float rounder) {
        return (float) Math.sqrt(dx * dx + dy * dy) + rounder - rounder;
    }

    static float manhattan(float dx, float dy) {
        return Math.abs(dx) + Math.abs(dy);
    }

    @Override
    public void euclidean(float[] xs, float[] ys, int from, float rounder, float[] out, int at) {
        float x = xs[from];
        float y = ys[from];
        for (int i = 0; i < xs.length; i++) {
            out[at + i] = euclidean(xs[i] - x, ys[i] - y, rounder);
        }
    }

    @Override
    public void manhattan(float[] xs, float[] ys, int from, float[] out, int at) {
        float x = xs[from];
        float y = ys[from];
        for (int i = 0; i < xs.length; i++) {
            out[at + i] = manhattan(xs[i] - x, ys[i] - y);
        }
    }

    @Override
    public void relax(double first, double[] rest, double[] out, int at) {
        for (int i = 0; i < rest.length; i++) {
            out[at + i] = Math.min(out[at + i], first + rest[i]);
        }
    }

    @Override
    public int nextBelow(float[] one, float[] other, int first, int end, float bound) {
        int i = first;
        while (i < end && one[i] >= bound && other[i] >= bound) {
            i++;
        }
        return i;
    }

    @Override
    public void add(double[] values, int from, double amount, double[] out, int to) {
        for (int i = 0; i < LANES; i++) {
            out[to + i] = values[from + i] + amount;
        }
    }

    @Override
    public void extend(double[] from, double weight, double distance, double duration, double[] to) {
        for (int i = 0; i < LANES; i++) {
            to[i] = from[i] + weight;
            to[i + LANES] = from[i + LANES] + distance;
            to[i + 2 * LANES] = from[i + 2 * LANES] + duration;
        }
    }

    @Override
    public void improve(double[] from, double weight, double distance, double duration, double[] to) {
        for (int i = 0; i < LANES; i++) {
            double w = from[i] + weight;
            if (w <= to[i]) {
                double d = from[i + LANES] + distance;
                double t = from[i + 2 * LANES] + duration;
                if (Ways.precedes(w, d, t, to[i], to[i + LANES], to[i + 2 * LANES])) {
                    to[i] = w;
                    to[i + LANES] = d;
                    to[i + 2 * LANES] = t;
                }
            }
        }
    }
}
