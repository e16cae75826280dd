package org.binroute.network;

/** For each point, the nearest other points, nearest first. Among equals, the one that follows it soonest wins. */
public final class Neighbours {
    public static final int MOST = 64;

    /** Below this many points, compiling the vector scan takes longer than it saves. */
    private static final int LEAST_VECTOR_SCAN = 2000;

    /** How many each point has. */
    public final int count;

    private final int[] nearest;

    public Neighbours(Network network, Kernel kernel) {
        count = Math.max(0, Math.min(MOST, network.points - 1));
        nearest = new int[network.points * count];
        double[] row = new double[network.size];
        for (int point = 0; point < network.points && count > 0; point++) {
            network.row(kernel, point, row);
            if (!network.isSymmetric()) {
                for (int other = 0; other < network.points; other++) {
                    row[other] = Math.min(row[other], network.distance(other, point));
                }
            }
            select(network.points > LEAST_VECTOR_SCAN ? kernel : Kernel.scalar(), row, point, network.points);
        }
    }

    public int of(int point, int rank) {
        return nearest[point * count + rank];
    }

    private void select(Kernel kernel, double[] row, int point, int points) {
        int at = point * count;
        int found = 0;
        double bound = radiusOfPreviousList(row, point);
        // Starting after the point keeps a heap of points on one spot from all choosing the same neighbours.
        for (int lap = 0; lap < 2; lap++) {
            int end = lap == 0 ? points : point;
            int other = kernel.firstAtMost(row, lap == 0 ? point + 1 : 0, end, bound);
            for (; other < end; other = kernel.firstAtMost(row, other + 1, end, bound)) {
                int slot = at + (found < count ? found++ : count - 1);
                for (; slot > at && row[nearest[slot - 1]] > row[other]; slot--) {
                    nearest[slot] = nearest[slot - 1];
                }
                nearest[slot] = other;
                if (found == count) {
                    bound = Math.nextDown(row[nearest[at + count - 1]]);
                }
            }
        }
    }

    /** A radius that holds enough points. It is tight when the input is sorted by place, the scan's worst case. */
    private double radiusOfPreviousList(double[] row, int point) {
        if (point == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double radius = row[point - 1];
        for (int rank = 0; rank < count; rank++) {
            radius = Math.max(radius, row[of(point - 1, rank)]);
        }
        return radius;
    }
}
