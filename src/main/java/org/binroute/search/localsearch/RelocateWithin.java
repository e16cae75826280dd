package org.binroute.search.localsearch;

/** Moves a point to another leg of its trip: after a neighbour (way 0) or before it (way 1). */
public final class RelocateWithin extends Move {
    public RelocateWithin(Neighbourhood around) {
        super("relocate within", around);
    }

    @Override
    public void scan() {
        int point = around.point;
        int before = nodes.prev[point];
        double saving = screen.saving[point];
        for (int i = 0; i < around.within.size(); i++) {
            int neighbour = around.within.get(i);
            int ahead = nodes.prev[neighbour];
            if (neighbour != before) {
                offerIfWithinReach(screen.detour(point, neighbour) - saving, neighbour, 0);
            }
            if (ahead != point) {
                offerIfWithinReach(screen.detour(point, ahead) - saving, neighbour, 1);
            }
        }
    }

    @Override
    public void describe(int point, int neighbour, int way) {
        int target = way == 0 ? neighbour : nodes.prev[neighbour];
        int before = nodes.prev[point];
        int after = nodes.next[point];
        if (screen.precedes(point, neighbour)) {
            proposal.reorder(before, nodes.next[target])
                    .take(point, nodes.next[target], false)
                    .take(before, after, false);
        } else {
            proposal.reorder(target, after).take(before, after, false).take(target, point, false);
        }
    }
}
