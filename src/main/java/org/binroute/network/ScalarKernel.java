package org.binroute.network;

/** Plain loops: the fallback, and the vector kernel's test oracle. */
record ScalarKernel(String description) implements Kernel {
    static double euclidean(double dx, double dy) {
        return Math.sqrt(dx * dx + dy * dy);
    }

    static double manhattan(double dx, double dy) {
        return Math.abs(dx) + Math.abs(dy);
    }

    @Override
    public void euclidean(double[] xs, double[] ys, int from, double[] out) {
        for (int i = 0; i < xs.length; i++) {
            out[i] = euclidean(xs[i] - xs[from], ys[i] - ys[from]);
        }
    }

    @Override
    public void manhattan(double[] xs, double[] ys, int from, double[] out) {
        for (int i = 0; i < xs.length; i++) {
            out[i] = manhattan(xs[i] - xs[from], ys[i] - ys[from]);
        }
    }

    @Override
    public void relax(double first, double[] rest, double[] out, int at) {
        for (int i = 0; i < rest.length; i++) {
            out[at + i] = Math.min(out[at + i], first + rest[i]);
        }
    }

    @Override
    public int firstAtMost(double[] values, int from, int to, double bound) {
        int i = from;
        while (i < to && values[i] > bound) {
            i++;
        }
        return i;
    }
}
