package org.binroute.network;

/**
 * Distances to float precision, for ranking legs in the hottest loops.
 *
 * <p>There is a class for each way of getting them, rather than a branch: a process mostly uses one, which the JIT then
 * inlines with no call left to spill registers around.
 */
public abstract class Ruler {
    private Ruler() {}

    static Ruler of(Network network, Geometry geometry, Kernel kernel) {
        if (network.size <= Network.MOST_TABULATED) {
            return new Tabulated(network, kernel);
        }
        return geometry.isStraight() ? new Straight(geometry) : new Exact(network);
    }

    public abstract float between(int from, int to);

    /** As {@code between(from, to)}, but read from a row of {@code to}, which a loop over origins keeps in the cache. */
    public abstract float into(int to, int from);

    private static final class Tabulated extends Ruler {
        private final int size;
        private final float[] outward;
        private final float[] inward;

        Tabulated(Network network, Kernel kernel) {
            size = network.size;
            outward = new float[size * size];
            for (int from = 0; from < size; from++) {
                network.row(kernel, from, outward, from * size);
            }
            inward = network.isSymmetric() ? outward : transposed();
        }

        @Override
        public float between(int from, int to) {
            return outward[from * size + to];
        }

        @Override
        public float into(int to, int from) {
            return inward[to * size + from];
        }

        private float[] transposed() {
            float[] table = new float[outward.length];
            for (int from = 0; from < size; from++) {
                for (int to = 0; to < size; to++) {
                    table[to * size + from] = between(from, to);
                }
            }
            return table;
        }
    }

    private static final class Straight extends Ruler {
        private final float[] xs;
        private final float[] ys;
        private final float rounder;

        Straight(Geometry geometry) {
            xs = geometry.roughXs;
            ys = geometry.roughYs;
            rounder = geometry.rounder;
        }

        @Override
        public float between(int from, int to) {
            return ScalarKernel.euclidean(xs[to] - xs[from], ys[to] - ys[from], rounder);
        }

        @Override
        public float into(int to, int from) {
            return ScalarKernel.euclidean(xs[to] - xs[from], ys[to] - ys[from], rounder);
        }
    }

    private static final class Exact extends Ruler {
        private final Network network;

        Exact(Network network) {
            this.network = network;
        }

        @Override
        public float between(int from, int to) {
            return (float) network.distance(from, to);
        }

        @Override
        public float into(int to, int from) {
            return (float) network.distance(from, to);
        }
    }
}
