package org.binroute.search.localsearch;

/** Moves a visit to another trip: after a neighbour (way 0) or before it (way 1). */
public final class RelocateBetween extends Move {
    private final long[] amounts;

    public RelocateBetween(Neighbourhood around) {
        super("relocate between", around);
        amounts = solution.instance.packed.amounts;
    }

    @Override
    public void scan() {
        int visit = around.visit;
        double saving = screen.saving[visit];
        for (int i = 0; i < around.between.size(); i++) {
            int neighbour = around.between.get(i);
            double withoutDetour = screen.loadChange(around.trip, solution.trip(neighbour), -amounts[visit]) - saving;
            if (withoutDetour < around.reach) {
                double after = screen.detour(visit, neighbour);
                double before = screen.detour(visit, nodes.prev[neighbour]);
                offerIfWithinReach(withoutDetour + after, neighbour, 0);
                offerIfWithinReach(withoutDetour + before, neighbour, 1);
            }
        }
    }

    @Override
    public void describe(int visit, int neighbour, int way) {
        int target = way == 0 ? neighbour : nodes.prev[neighbour];
        proposal.trade(nodes.prev[visit], nodes.next[visit], target, nodes.next[target], false);
    }
}
