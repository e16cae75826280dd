package org.binroute.search.shake;

import org.binroute.search.Parameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Rng;

/** The paper's N1: swaps two points of a route, two near points of two routes, or sends two pairs to the front. */
public final class SwapPoints extends Shake {
    private final CostEvaluator evaluator;

    private final RouteDraws draws;

    public SwapPoints(Solution solution, CostEvaluator evaluator, Rng random) {
        super("N1 swap", solution, random);
        this.evaluator = evaluator;
        draws = new RouteDraws(solution, random);
    }

    @Override
    public boolean apply(double limit) {
        double overload = solution.totals.overload;
        for (int tries = 0; tries < Parameters.Paper.SWAP_TRIES; tries++) {
            int point = solution.anyRoutedPoint(random);
            if (point != Nodes.NONE && change(point)) {
                evaluator.settle();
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
