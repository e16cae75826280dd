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
    public void add(double[] values, int from, double amount, double[] out, int to, int count) {
        for (int i = 0; i < count; i++) {
            out[to + i] = values[from + i] + amount;
        }
    }

    @Override
    public void improve(double[] ways, int from, double weight, double distance, double duration, int to) {
        for (int i = from, j = to; i < from + LANES; i++, j++) {
            double w = ways[i] + weight;
            if (w <= ways[j]) {
                double d = ways[i + LANES] + distance;
                double t = ways[i + 2 * LANES] + duration;
                if (Ways.precedes(w, d, t, ways[j], ways[j + LANES], ways[j + 2 * LANES])) {
                    ways[j] = w;
                    ways[j + LANES] = d;
                    ways[j + 2 * LANES] = t;
                }
            }
        }
    }
}
