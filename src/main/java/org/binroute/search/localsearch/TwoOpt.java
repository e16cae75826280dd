package org.binroute.search.localsearch;

/** Reverses a stretch of a trip, cutting after both visits (way 0) or before both (way 1). */
public final class TwoOpt extends Move {
    public TwoOpt(Neighbourhood around) {
        super("2-opt", around);
    }

    @Override
    public void scan() {
        int visit = around.visit;
        int before = nodes.prev[visit];
        int after = nodes.next[visit];
        double legIn = nodes.leg[before];
        double legOut = nodes.leg[visit];
        double longer = Math.max(legIn, legOut);
        for (int i = 0; i < around.within.size(); i++) {
            int neighbour = around.within.get(i);
            double joined = ruler.between(visit, neighbour);
            // A gain shows at one of the two new legs, so a longer leg here is left to the other end to find.
            if (joined - longer >= around.reach) {
                continue;
            }
            int ahead = nodes.prev[neighbour];
            int behind = nodes.next[neighbour];
            double afterBoth = joined - legOut + distance(after, behind) - nodes.leg[neighbour];
            double beforeBoth = joined - legIn + distance(before, ahead) - nodes.leg[ahead];
            if (neighbour != after && neighbour != before) {
                offerIfWithinReach(afterBoth, neighbour, 0);
                offerIfWithinReach(beforeBoth, neighbour, 1);
            }
        }
    }

    @Override
    public void describe(int visit, int neighbour, int way) {
        boolean inOrder = screen.precedes(visit, neighbour);
        int first = inOrder ? visit : neighbour;
        int last = inOrder ? neighbour : visit;
        int before = way == 0 ? first : nodes.prev[first];
        int after = way == 0 ? nodes.next[last] : last;
        proposal.reorder(before, after).take(before, after, true);
    }
}
