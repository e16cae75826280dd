package org.binroute.search;

/** Moves a point to another leg of its trip: after a neighbour (way 0) or before it (way 1). */
final class RelocateWithin extends Move {
    RelocateWithin(Workbench bench, Prospect prospect) {
        super(bench, prospect, "relocate within");
    }

    @Override
    void scan() {
        int point = prospect.point;
        for (int i = 0; i < prospect.within.size(); i++) {
            int neighbour = prospect.within.get(i);
            for (int way = 0; way < 2; way++) {
                int target = way == 0 ? neighbour : nodes.prev[neighbour];
                if (prospect.couldWin(prospect.detour(point, target) - prospect.saving, 0)
                        && target != point
                        && target != nodes.prev[point]) {
                    prospect.offer(this, neighbour, way);
                }
            }
        }
    }

    @Override
    void describe(int point, int neighbour, int way) {
        int target = way == 0 ? neighbour : nodes.prev[neighbour];
        int before = nodes.prev[point];
        int after = nodes.next[point];
        if (edit.index.precedes(point, neighbour)) {
            edit.reorder(before, nodes.next[target])
                    .take(point, nodes.next[target], false)
                    .take(before, after, false);
        } else {
            edit.reorder(target, after).take(before, after, false).take(target, point, false);
        }
    }
}
