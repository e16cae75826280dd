package org.binroute.search;

/** The paper's N1: swaps two points of a route, two near points of two routes, or sends two pairs to the front. */
final class SwapShake extends Shake {
    private static final int TRIES = 20;

    private final RouteDraws draws;

    SwapShake(Workbench bench) {
        super(bench, "N1 swap");
        draws = new RouteDraws(bench);
    }

    @Override
    boolean apply(double limit) {
        double overload = solution.totals.overload;
        for (int tries = 0; tries < TRIES; tries++) {
            int point = bench.anyRoutedPoint();
            if (point != Nodes.NONE && change(point)) {
                solution.settle();
                if (solution.totals.overload <= overload) {
                    return true;
                }
                solution.rollback();
            }
        }
        return false;
    }

    private boolean change(int point) {
        int kind = random.below(3);
        int other = kind == 0 ? draws.onRoute(solution.route(point)) : draws.nearOnAnotherRoute(point);
        if (other == Nodes.NONE || other == point) {
            return false;
        }
        if (kind < 2) {
            swap(point, other);
        } else {
            sendPairToFront(point);
            sendPairToFront(other);
        }
        return true;
    }

    private void swap(int point, int other) {
        if (nodes.next[other] == point) {
            move(other, point);
        } else {
            int before = nodes.prev[point];
            move(point, other);
            move(other, before);
        }
    }

    private void sendPairToFront(int point) {
        Route route = solution.route(point);
        int partner = draws.onRoute(route);
        move(point, route.start);
        move(partner, route.start);
    }

    private void move(int point, int after) {
        solution.remove(point);
        solution.insert(point, after);
    }
}
