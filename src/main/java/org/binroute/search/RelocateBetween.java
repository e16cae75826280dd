package org.binroute.search;

/** Moves a point to another trip. */
final class RelocateBetween extends Move {
    RelocateBetween(Workbench bench, Edit edit) {
        super(bench, edit, "relocate between");
    }

    @Override
    boolean isWithinTrip() {
        return false;
    }

    @Override
    boolean propose(int point, int neighbour, int way, double mostDistance) {
        int target = way == 0 ? neighbour : nodes.prev[neighbour];
        if (relocation(point, target) >= mostDistance) {
            return false;
        }
        edit.trade(nodes.prev[point], nodes.next[point], target, nodes.next[target], false);
        return true;
    }
}
