package org.binroute.search;

/** Cuts two trips and joins the pieces the other way. Each trip keeps the places where it starts and ends. */
final class TwoOptStar extends Move {
    TwoOptStar(Workbench bench, Edit edit) {
        super(bench, edit, "2-opt*");
    }

    @Override
    boolean isWithinTrip() {
        return false;
    }

    @Override
    boolean propose(int point, int neighbour, int way, double mostDistance) {
        if (way == 0) {
            int cut = nodes.prev[neighbour];
            double added =
                    distance(point, neighbour) + distance(cut, nodes.next[point]) - nodes.leg[point] - nodes.leg[cut];
            if (added >= mostDistance) {
                return false;
            }
            edit.trade(point, solution.trip(point).closer, cut, solution.trip(neighbour).closer, false);
        } else {
            if (reversal(point, neighbour) >= mostDistance) {
                return false;
            }
            edit.trade(point, solution.trip(point).closer, nodes.trip[neighbour], nodes.next[neighbour], true);
        }
        return true;
    }
}
