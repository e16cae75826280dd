package org.binroute.search;

/**
 * The legs that were long a short while ago. Such a leg passes points that have neither of its ends among their
 * neighbours.
 */
final class LongLegs {
    /** In short legs. */
    private static final double LEAST_LENGTH = 3;

    /** A list serves this many times, and once more for so many points, since making one walks them all. */
    private static final int LEAST_USES = 16;

    private static final int POINTS_A_USE = 10;

    private final Solution solution;
    private final IntList starts;
    private int usesLeft;

    LongLegs(Solution solution) {
        this.solution = solution;
        starts = new IntList(solution.journal.nodeCount());
    }

    /** The nodes that they leave. Some may be on no route by now. */
    IntList starts() {
        if (usesLeft-- == 0) {
            usesLeft = LEAST_USES + solution.instance.points / POINTS_A_USE;
            starts.clear();
            for (Route route : solution.journal.routes) {
                if (route != null && route.open) {
                    list(route);
                }
            }
        }
        return starts;
    }

    private void list(Route route) {
        Nodes nodes = solution.nodes;
        double least = LEAST_LENGTH * solution.prices.leg * route.truck.distancePerCost;
        for (int node = route.start; node != route.end; node = nodes.next[node]) {
            starts.addIf(node, nodes.leg[node] > least);
        }
    }
}
