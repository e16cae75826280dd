package org.binroute.search;

/** Moves a point to another leg of its trip. */
final class RelocateWithin extends Move {
    RelocateWithin(Workbench bench, Edit edit) {
        super(bench, edit, "relocate within");
    }

    @Override
    boolean isWithinTrip() {
        return true;
    }

    @Override
    boolean propose(int point, int neighbour, int way, double mostDistance) {
        int target = way == 0 ? neighbour : nodes.prev[neighbour];
        int before = nodes.prev[point];
        int after = nodes.next[point];
        if (target == point || target == before || relocation(point, target) >= mostDistance) {
            return false;
        }
        if (edit.index.precedes(point, neighbour)) {
            edit.reorder(before, nodes.next[target])
                    .take(point, nodes.next[target], false)
                    .take(before, after, false);
        } else {
            edit.reorder(target, after).take(before, after, false).take(target, point, false);
        }
        return true;
    }
}
