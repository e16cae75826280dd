package org.binroute.search.shake;

import org.binroute.search.PaperParameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Rng;

/** The paper's N1: swaps two visits of a route, two near visits of two routes, or sends two pairs to the front. */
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
        for (int tries = 0; tries < PaperParameters.SWAP_TRIES; tries++) {
            int visit = solution.coverage.anyRoutedVisit(random);
            if (visit != Nodes.NONE && change(visit)) {
                evaluator.settle();
                if (solution.totals.overload <= overload) {
                    return true;
                }
                solution.rollback();
            }
        }
        return false;
    }

    private boolean change(int visit) {
        int kind = random.below(3);
        int other = kind == 0 ? draws.onRoute(solution.route(visit)) : draws.nearOnAnotherRoute(visit);
        if (other == Nodes.NONE || other == visit) {
            return false;
        }
        if (kind < 2) {
            swap(visit, other);
        } else {
            sendPairToFront(visit);
            sendPairToFront(other);
        }
        return true;
    }

    private void swap(int visit, int other) {
        if (nodes.next[other] == visit) {
            move(other, visit);
        } else {
            int before = nodes.prev[visit];
            move(visit, other);
            move(other, before);
        }
    }

    private void sendPairToFront(int visit) {
        Route route = solution.route(visit);
        int partner = draws.onRoute(route);
        move(visit, route.start);
        move(partner, route.start);
    }

    private void move(int visit, int after) {
        solution.remove(visit);
        solution.insert(visit, after);
    }
}
