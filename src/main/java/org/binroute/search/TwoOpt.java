package org.binroute.search;

/** Reverses a stretch of a trip. */
final class TwoOpt extends Move {
    TwoOpt(Workbench bench, Edit edit) {
        super(bench, edit, "2-opt");
    }

    @Override
    boolean isWithinTrip() {
        return true;
    }

    @Override
    boolean propose(int point, int neighbour, int way, double mostDistance) {
        int node = way == 0 ? point : nodes.prev[point];
        int other = way == 0 ? neighbour : nodes.prev[neighbour];
        if (nodes.next[node] == other || nodes.next[other] == node || reversal(node, other) >= mostDistance) {
            return false;
        }
        boolean inOrder = edit.index.precedes(point, neighbour);
        int before = inOrder ? node : other;
        int after = nodes.next[inOrder ? other : node];
        edit.reorder(before, after).take(before, after, true);
        return true;
    }
}
