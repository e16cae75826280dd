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

    @Override
    public int countAtMost(float[] values, int length, float bound) {
        int count = 0;
        for (int i = 0; i < length; i++) {
            count += values[i] <= bound ? 1 : 0;
        }
        return count;
    }

    @Override
    public int listAtMost(float[] values, int from, int to, float bound, int[] out, int size) {
        int listed = size;
        for (int i = from; i < to; i++) {
            if (values[i] <= bound) {
                out[listed++] = i;
            }
        }
        return listed;
    }

    @Override
    public void rank(int[] keys, int length, int[] ranks) {
        for (int i = 0; i < length; i++) {
            int key = keys[i];
            int smaller = 0;
            for (int other = 0; other < length; other++) {
                smaller += (keys[other] - key) >>> (Integer.SIZE - 1);
            }
            ranks[i] = smaller;
        }
    }
}
