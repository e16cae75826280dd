package org.binroute.network;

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
}
