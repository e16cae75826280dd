package org.binroute.search;

/**
 * Cuts two trips and joins the pieces another way, so that the point and its neighbour meet. Each trip keeps the
 * places where it starts and ends.
 */
final class TwoOptStar extends Move {
    static final int POINT_THEN_NEIGHBOUR = 0;
    static final int NEIGHBOUR_THEN_POINT = 1;
    static final int HEADS_MEET = 2;
    static final int TAILS_MEET = 3;
    static final int WAYS = 4;

    TwoOptStar(Workbench bench, Prospect prospect) {
        super(bench, prospect, "2-opt*");
    }

    @Override
    void scan() {
        int point = prospect.point;
        double legIn = nodes.leg[nodes.prev[point]];
        double legOut = nodes.leg[point];
        for (int i = 0; i < prospect.between.size(); i++) {
            int neighbour = prospect.between.get(i);
            // A gain shows at one of the two new legs, so a longer leg here is left to the other end to find.
            double out = ruler.between(point, neighbour) - legOut;
            if (out - prospect.relief[i] < prospect.reach) {
                weighLeaving(point, neighbour, out);
            }
            double in = ruler.into(point, neighbour) - legIn;
            if (in - prospect.relief[i] < prospect.reach) {
                weighArriving(point, neighbour, in);
            }
        }
    }

    @Override
    void describe(int point, int neighbour, int way) {
        int cut = cut(point, way);
        int otherCut = otherCut(neighbour, way);
        Trip other = solution.trip(neighbour);
        if (way < HEADS_MEET) {
            edit.trade(cut, solution.trip(point).closer, otherCut, other.closer, false);
        } else {
            edit.trade(cut, solution.trip(point).closer, other.opener, nodes.next[otherCut], true);
        }
    }

    /** The two ways that cut after the point. */
    private void weighLeaving(int point, int neighbour, double firstLeg) {
        Trip other = solution.trip(neighbour);
        int after = nodes.place[nodes.next[point]];
        int ahead = nodes.prev[neighbour];
        long tail = prospect.trip.packedLoad - sketch.loadUpTo[point];
        double tails = ruler.into(after, nodes.place[ahead])
                - nodes.leg[ahead]
                + prospect.loadChange(other, other.packedLoad - sketch.loadUpTo[ahead] - tail);
        double heads = ruler.between(after, nodes.place[nodes.next[neighbour]])
                - nodes.leg[neighbour]
                + prospect.loadChange(other, sketch.loadUpTo[neighbour] - tail);
        offerIfWithinReach(firstLeg + tails, neighbour, POINT_THEN_NEIGHBOUR);
        offerIfWithinReach(firstLeg + heads, neighbour, HEADS_MEET);
    }

    /** The two ways that cut before the point. */
    private void weighArriving(int point, int neighbour, double firstLeg) {
        Trip other = solution.trip(neighbour);
        int before = nodes.prev[point];
        int ahead = nodes.prev[neighbour];
        long tail = prospect.trip.packedLoad - sketch.loadUpTo[before];
        double tails = distance(before, nodes.next[neighbour])
                - nodes.leg[neighbour]
                + prospect.loadChange(other, other.packedLoad - sketch.loadUpTo[neighbour] - tail);
        double heads =
                distance(before, ahead) - nodes.leg[ahead] + prospect.loadChange(other, sketch.loadUpTo[ahead] - tail);
        offerIfWithinReach(firstLeg + tails, neighbour, NEIGHBOUR_THEN_POINT);
        offerIfWithinReach(firstLeg + heads, neighbour, TAILS_MEET);
    }

    private int cut(int point, int way) {
        return way == POINT_THEN_NEIGHBOUR || way == HEADS_MEET ? point : nodes.prev[point];
    }

    private int otherCut(int neighbour, int way) {
        return way == NEIGHBOUR_THEN_POINT || way == HEADS_MEET ? neighbour : nodes.prev[neighbour];
    }
}
