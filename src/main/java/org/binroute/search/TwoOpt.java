package org.binroute.search;

/** Reverses a stretch of a trip, cutting after both points (way 0) or before both (way 1). */
final class TwoOpt extends Move {
    TwoOpt(Workbench bench, Prospect prospect) {
        super(bench, prospect, "2-opt");
    }

    @Override
    void scan() {
        int point = prospect.point;
        for (int i = 0; i < prospect.within.size(); i++) {
            int neighbour = prospect.within.get(i);
            double joined = prospect.distance(point, neighbour);
            if (neighbour != nodes.next[point] && neighbour != nodes.prev[point]) {
                weigh(joined, point, neighbour, nodes.next, neighbour, 0);
                weigh(joined, nodes.prev[point], nodes.prev[neighbour], nodes.prev, neighbour, 1);
            }
        }
    }

    /** Takes the nodes before the two cuts, and the direction in which the points lose a leg. */
    private void weigh(double joined, int cut, int otherCut, int[] step, int neighbour, int way) {
        double first = joined - nodes.leg[cut];
        if (prospect.couldWin(first, 0)
                && prospect.couldWin(
                        first + prospect.distance(step[prospect.point], step[neighbour]) - nodes.leg[otherCut], 0)) {
            prospect.offer(this, neighbour, way);
        }
    }

    @Override
    void describe(int point, int neighbour, int way) {
        boolean inOrder = edit.index.precedes(point, neighbour);
        int first = inOrder ? point : neighbour;
        int last = inOrder ? neighbour : point;
        int before = way == 0 ? first : nodes.prev[first];
        int after = way == 0 ? nodes.next[last] : last;
        edit.reorder(before, after).take(before, after, true);
    }
}
