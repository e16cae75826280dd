package org.binroute.search;

/** Moves a point to another leg of its trip: after a neighbour (way 0) or before it (way 1). */
final class RelocateWithin extends Move {
    RelocateWithin(Workbench bench, Prospect prospect) {
        super(bench, prospect, "relocate within");
    }

    @Override
    void scan() {
        int point = prospect.point;
        int before = nodes.prev[point];
        double saving = sketch.saving[point];
        for (int i = 0; i < prospect.within.size(); i++) {
            int neighbour = prospect.within.get(i);
            int ahead = nodes.prev[neighbour];
            if (neighbour != before) {
                offerIfWithinReach(prospect.detour(point, neighbour) - saving, neighbour, 0);
            }
            if (ahead != point) {
                offerIfWithinReach(prospect.detour(point, ahead) - saving, neighbour, 1);
            }
        }
    }

    @Override
    void describe(int point, int neighbour, int way) {
        int target = way == 0 ? neighbour : nodes.prev[neighbour];
        int before = nodes.prev[point];
        int after = nodes.next[point];
        if (sketch.precedes(point, neighbour)) {
            edit.reorder(before, nodes.next[target])
                    .take(point, nodes.next[target], false)
                    .take(before, after, false);
        } else {
            edit.reorder(target, after).take(before, after, false).take(target, point, false);
        }
    }
}
