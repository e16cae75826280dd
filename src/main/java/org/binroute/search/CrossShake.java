package org.binroute.search;

/** The paper's N3 and N4: two routes trade a few points in a row for as many, or one fewer. */
final class CrossShake extends Shake {
    private final int length;
    private final RouteDraws draws;
    private final IntList given;
    private final IntList taken;

    CrossShake(Workbench bench, int length) {
        super(bench, "N" + (length + 1) + " cross-exchange");
        this.length = length;
        draws = new RouteDraws(bench);
        given = new IntList(length);
        taken = new IntList(length);
    }

    @Override
    boolean apply(double limit) {
        int point = bench.anyRoutedPoint();
        int other = point == Nodes.NONE ? Nodes.NONE : draws.nearOnAnotherRoute(point);
        if (other == Nodes.NONE) {
            return false;
        }
        int gap = cut(point, length, given);
        int otherGap = cut(other, length - random.below(2), taken);
        paste(given, otherGap);
        paste(taken, gap);
        return true;
    }

    /** Removes points in a row, and returns the node before them. */
    private int cut(int first, int count, IntList removed) {
        int before = nodes.prev[first];
        removed.clear();
        while (removed.size() < count && solution.isPoint(nodes.next[before])) {
            removed.add(nodes.next[before]);
            solution.remove(nodes.next[before]);
        }
        return before;
    }

    private void paste(IntList points, int after) {
        while (!points.isEmpty()) {
            solution.insert(points.pop(), after);
        }
    }
}
