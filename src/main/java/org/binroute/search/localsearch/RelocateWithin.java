package org.binroute.search.localsearch;

/** Moves a visit to another leg of its trip: after a neighbour (way 0) or before it (way 1). */
public final class RelocateWithin extends Move {
    public RelocateWithin(Neighbourhood around) {
        super("relocate within", around);
    }

    @Override
    public void scan() {
        int visit = around.visit;
        int before = nodes.prev[visit];
        double saving = screen.saving[visit];
        for (int i = 0; i < around.within.size(); i++) {
            int neighbour = around.within.get(i);
            int ahead = nodes.prev[neighbour];
            if (neighbour != before) {
                offerIfWithinReach(screen.detour(visit, neighbour) - saving, neighbour, 0);
            }
            if (ahead != visit) {
                offerIfWithinReach(screen.detour(visit, ahead) - saving, neighbour, 1);
            }
        }
    }

    @Override
    public void describe(int visit, int neighbour, int way) {
        int target = way == 0 ? neighbour : nodes.prev[neighbour];
        int before = nodes.prev[visit];
        int after = nodes.next[visit];
        if (screen.precedes(visit, neighbour)) {
            proposal.reorder(before, nodes.next[target])
                    .take(visit, nodes.next[target], false)
                    .take(before, after, false);
        } else {
            proposal.reorder(target, after).take(before, after, false).take(target, visit, false);
        }
    }
}
