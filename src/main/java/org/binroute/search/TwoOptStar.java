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

    private final double[] gained;
    private final double[] lost;

    TwoOptStar(Workbench bench, Prospect prospect) {
        super(bench, prospect, "2-opt*");
        gained = new double[bench.instance.compartments];
        lost = new double[bench.instance.compartments];
    }

    @Override
    void scan() {
        int point = prospect.point;
        int before = nodes.prev[point];
        int after = nodes.next[point];
        for (int i = 0; i < prospect.between.size(); i++) {
            int neighbour = prospect.between.get(i);
            int ahead = nodes.prev[neighbour];
            int behind = nodes.next[neighbour];
            Trip other = solution.trip(neighbour);
            // A gain shows at one of the two new legs, so a longer leg here is left to the other end to find.
            double out = prospect.distance(point, neighbour) - nodes.leg[point];
            if (prospect.isHopeful(out, other)) {
                weigh(out + prospect.into(after, ahead) - nodes.leg[ahead], other, neighbour, POINT_THEN_NEIGHBOUR);
                weigh(out + prospect.distance(after, behind) - nodes.leg[neighbour], other, neighbour, HEADS_MEET);
            }
            double in = prospect.into(point, neighbour) - nodes.leg[before];
            if (prospect.isHopeful(in, other)) {
                weigh(
                        in + prospect.distance(before, behind) - nodes.leg[neighbour],
                        other,
                        neighbour,
                        NEIGHBOUR_THEN_POINT);
                weigh(in + prospect.distance(before, ahead) - nodes.leg[ahead], other, neighbour, TAILS_MEET);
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

    private void weigh(double distance, Trip other, int neighbour, int way) {
        if (prospect.isHopeful(distance, other)
                && prospect.couldWin(
                        distance, loadChange(cut(prospect.point, way), otherCut(neighbour, way), other, way))) {
            prospect.offer(this, neighbour, way);
        }
    }

    private int cut(int point, int way) {
        return way == POINT_THEN_NEIGHBOUR || way == HEADS_MEET ? point : nodes.prev[point];
    }

    private int otherCut(int neighbour, int way) {
        return way == NEIGHBOUR_THEN_POINT || way == HEADS_MEET ? neighbour : nodes.prev[neighbour];
    }

    private double loadChange(int cut, int otherCut, Trip other, int way) {
        TripIndex index = edit.index;
        index.ensure(prospect.trip);
        index.ensure(other);
        for (int k = 0; k < gained.length; k++) {
            lost[k] = prospect.trip.load[k] - index.loadUpTo(cut, k);
            gained[k] = way < HEADS_MEET ? other.load[k] - index.loadUpTo(otherCut, k) : index.loadUpTo(otherCut, k);
        }
        return prospect.loadChange(other, gained, 0, lost, 0);
    }
}
