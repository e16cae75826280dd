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

    /** A key is these bits of a distance, and below them the candidate's number. */
    private static final int LEADING_BITS = Integer.MAX_VALUE & -(2 * MOST);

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
            network.rankingRow(kernel, point, selection.row);
            selection.select(point);
        }
    }

    /** Writes all of a point's neighbours from a position on. */
    public void copy(int point, int[] out, int at) {
        System.arraycopy(nearest, point * count, out, at, count);
    }

    public int of(int point, int rank) {
        return nearest[point * count + rank];
    }

    private final class Selection {
        final float[] row;

        private final Network network;
        private final Kernel kernel;
        private final int[] candidates;
        private final int[] sorted = new int[MOST_CANDIDATES];
        private final int[] keys = new int[MOST_CANDIDATES];
        private final int[] ranks = new int[MOST_CANDIDATES];

        /** As float bits, which order as the floats do. Each point starts from the radius of the one before. */
        private int radius;

        Selection(Network network, Kernel kernel) {
            this.network = network;
            this.kernel = kernel;
            row = new float[network.size];
            candidates = new int[network.points + MOST];
        }

        void select(int point) {
            for (int other = 0; !network.isSymmetric() && other < network.points; other++) {
                row[other] = Math.min(row[other], network.ruler.into(point, other));
            }
            row[point] = Float.POSITIVE_INFINITY;
            boolean fits = fitRadius();
            float rim = Float.intBitsToFloat(radius);
            int found = list(point, fits ? rim : Math.nextDown(rim), 0);
            if (!fits) {
                found = fillUpFromRim(found, list(point, rim, found), rim);
            }
            for (int i = 0; i < found; i++) {
                keys[i] = (Float.floatToRawIntBits(row[candidates[i]]) & LEADING_BITS) | i;
            }
            kernel.rank(keys, found, ranks);
            for (int i = 0; i < found; i++) {
                sorted[ranks[i]] = candidates[i];
            }
            System.arraycopy(sorted, 0, nearest, point * count, count);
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
        private int list(int point, float bound, int size) {
            int later = kernel.listAtMost(row, point + 1, network.points, bound, candidates, size);
            return kernel.listAtMost(row, 0, point, bound, candidates, later);
        }

        /** Of the candidates in {@code [from, to)}, keeps as many on the rim as are needed, and returns their end. */
        private int fillUpFromRim(int from, int to, float rim) {
            int found = from;
            for (int i = from; i < to && found < count; i++) {
                if (row[candidates[i]] == rim) {
                    candidates[found++] = candidates[i];
                }
            }
            return found;
        }
    }
}
