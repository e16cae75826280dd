package org.binroute.search.localsearch;

import org.binroute.search.solution.Trip;

/**
 * Cuts two trips and joins the pieces another way, so that the visit and its neighbour meet. Each trip keeps the
 * places where it starts and ends.
 */
public final class TwoOptStar extends Move {
    private static final int POINT_THEN_NEIGHBOUR = 0;
    private static final int NEIGHBOUR_THEN_POINT = 1;
    private static final int HEADS_MEET = 2;
    private static final int TAILS_MEET = 3;
    public static final int WAYS = 4;

    public TwoOptStar(Neighbourhood around) {
        super("2-opt*", around);
    }

    @Override
    public void scan() {
        int visit = around.visit;
        double legIn = nodes.leg[nodes.prev[visit]];
        double legOut = nodes.leg[visit];
        for (int i = 0; i < around.between.size(); i++) {
            int neighbour = around.between.get(i);
            // A gain shows at one of the two new legs, so a longer leg here is left to the other end to find.
            double out = ruler.between(visit, neighbour) - legOut;
            if (out - around.relief[i] < around.reach) {
                weighLeaving(visit, neighbour, out);
            }
            double in = ruler.into(visit, neighbour) - legIn;
            if (in - around.relief[i] < around.reach) {
                weighArriving(visit, neighbour, in);
            }
        }
    }

    @Override
    public void describe(int visit, int neighbour, int way) {
        int cut = cut(visit, way);
        int otherCut = otherCut(neighbour, way);
        Trip other = solution.trip(neighbour);
        if (way < HEADS_MEET) {
            proposal.trade(cut, solution.trip(visit).closer, otherCut, other.closer, false);
        } else {
            proposal.trade(cut, solution.trip(visit).closer, other.opener, nodes.next[otherCut], true);
        }
    }

    /** The two ways that cut after the visit. */
    private void weighLeaving(int visit, int neighbour, double firstLeg) {
        Trip other = solution.trip(neighbour);
        int after = nodes.place[nodes.next[visit]];
        int ahead = nodes.prev[neighbour];
        long tail = around.trip.packedLoad - screen.loadUpTo[visit];
        double tails = ruler.into(after, nodes.place[ahead])
                - nodes.leg[ahead]
                + screen.loadChange(around.trip, other, other.packedLoad - screen.loadUpTo[ahead] - tail);
        double heads = ruler.between(after, nodes.place[nodes.next[neighbour]])
                - nodes.leg[neighbour]
                + screen.loadChange(around.trip, other, screen.loadUpTo[neighbour] - tail);
        offerIfWithinReach(firstLeg + tails, neighbour, POINT_THEN_NEIGHBOUR);
        offerIfWithinReach(firstLeg + heads, neighbour, HEADS_MEET);
    }

    /** The two ways that cut before the visit. */
    private void weighArriving(int visit, int neighbour, double firstLeg) {
        Trip other = solution.trip(neighbour);
        int before = nodes.prev[visit];
        int ahead = nodes.prev[neighbour];
        long tail = around.trip.packedLoad - screen.loadUpTo[before];
        double tails = distance(before, nodes.next[neighbour])
                - nodes.leg[neighbour]
                + screen.loadChange(around.trip, other, other.packedLoad - screen.loadUpTo[neighbour] - tail);
        double heads = distance(before, ahead)
                - nodes.leg[ahead]
                + screen.loadChange(around.trip, other, screen.loadUpTo[ahead] - tail);
        offerIfWithinReach(firstLeg + tails, neighbour, NEIGHBOUR_THEN_POINT);
        offerIfWithinReach(firstLeg + heads, neighbour, TAILS_MEET);
    }

    private int cut(int visit, int way) {
        return way == POINT_THEN_NEIGHBOUR || way == HEADS_MEET ? visit : nodes.prev[visit];
    }

    private int otherCut(int neighbour, int way) {
        return way == NEIGHBOUR_THEN_POINT || way == HEADS_MEET ? neighbour : nodes.prev[neighbour];
    }
}
