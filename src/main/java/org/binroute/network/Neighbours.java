package org.binroute.network;

/**
 * For each point, the nearest other points to about five digits, nearest first. Among equals, the one that follows it
 * soonest wins.
 *
 * <p>Sorting branches unpredictably, so instead a radius is found that holds about enough points, and each of those is
 * put in its place by counting the nearer ones.
 */
public final class Neighbours {
    public static final int MOST = 64;

    /** A key is a distance's leading bits, and in the bits below this the candidate's number. */
    private static final int KEY_NUMBERS = 2 * MOST;

    private static final int MOST_CANDIDATES = MOST + Kernel.BLOCK;

    /** The first step in the search for a radius, in float bits: about 3%. */
    private static final int FIRST_STEP = 1 << 18;

    /** Below this many points, compiling the vector loops takes longer than it saves. */
    private static final int LEAST_FOR_VECTORS = 15_000;

    private static final int FARTHEST = Float.floatToRawIntBits(Float.MAX_VALUE);

    /** How many each point has. */
    public final int count;

    private final int[] nearest;

    public static Neighbours of(Network network, Kernel kernel) {
        return new Neighbours(network, network.points > LEAST_FOR_VECTORS ? kernel : Kernel.scalar());
    }

    Neighbours(Network network, Kernel kernel) {
        count = Math.max(0, Math.min(MOST, network.points - 1));
        nearest = new int[network.points * count];
        Selection selection = new Selection(network, kernel);
        for (int point = 0; point < network.points && count > 0; point++) {
            network.row(kernel, point, selection.row, 0);
            selection.select(point);
        }
    }

    public int of(int point, int rank) {
        return nearest[point * count + rank];
    }

    private final class Selection {
        final float[] row;

        private final Network network;
        private final Kernel kernel;
        private final int[] candidates = new int[MOST_CANDIDATES];
        private final int[] keys = new int[MOST_CANDIDATES];
        private final int[] ranks = new int[MOST_CANDIDATES];
        private int found;

        /** As float bits, which order as the floats do. Each point starts from the radius of the one before. */
        private int radius;

        Selection(Network network, Kernel kernel) {
            this.network = network;
            this.kernel = kernel;
            row = new float[network.size];
        }

        void select(int point) {
            for (int other = 0; !network.isSymmetric() && other < network.points; other++) {
                row[other] = Math.min(row[other], network.ruler.into(point, other));
            }
            row[point] = Float.POSITIVE_INFINITY;
            found = 0;
            if (fitRadius()) {
                collect(point, 0, Float.intBitsToFloat(radius));
            } else {
                float rim = Float.intBitsToFloat(radius);
                collect(point, 0, Math.nextDown(rim));
                collect(point, rim, rim);
            }
            kernel.rank(keys, found, ranks);
            for (int i = 0; i < found; i++) {
                if (ranks[i] < count) {
                    nearest[point * count + ranks[i]] = candidates[i];
                }
            }
        }

        /** Finds a radius with enough points. Returns false where ties on its rim make them too many. */
        private boolean fitRadius() {
            int tooShort = -1;
            int tooLong = FARTHEST + 1;
            for (long step = FIRST_STEP; tooLong - tooShort > 1; step = Math.min(FARTHEST, 2 * step)) {
                int inside = kernel.countAtMost(row, network.points, Float.intBitsToFloat(radius));
                if (inside < count) {
                    tooShort = radius;
                    radius += (int) Math.min(step, (tooLong - tooShort) / 2);
                } else if (inside > MOST_CANDIDATES) {
                    tooLong = radius;
                    radius -= (int) Math.min(step, (tooLong - tooShort) / 2);
                } else {
                    return true;
                }
            }
            radius = Math.min(FARTHEST, tooLong);
            return false;
        }

        /** Starting after the point keeps a heap of points on one spot from all choosing the same neighbours. */
        private void collect(int point, float least, float most) {
            for (int lap = 0; lap < 2; lap++) {
                int end = lap == 0 ? network.points : point;
                int other = kernel.firstAtMost(row, lap == 0 ? point + 1 : 0, end, most);
                for (; other < end && found < MOST_CANDIDATES; other = kernel.firstAtMost(row, other + 1, end, most)) {
                    if (row[other] >= least) {
                        int leadingBits = Float.floatToRawIntBits(Math.abs(row[other])) & -KEY_NUMBERS;
                        keys[found] = leadingBits | found;
                        candidates[found++] = other;
                    }
                }
            }
        }
    }
}
