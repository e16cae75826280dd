package org.binroute.search.shake;

import org.binroute.search.PaperParameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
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
    public boolean apply(double tolerance) {
        double overload = solution.totals.overload;
        for (int tries = 0; tries < PaperParameters.SWAP_TRIES; tries++) {
            int visit = coverage.anyRoutedVisit(random);
            if (visit != Visits.NONE && change(visit)) {
                evaluator.settle();
                if (solution.totals.overload <= overload) {
                    return true;
                }
                evaluator.rollback();
            }
        }
        return false;
    }

    private boolean change(int visit) {
        int kind = random.below(3);
        int other = kind == 0 ? draws.onRoute(solution.route(visit)) : draws.nearOnAnotherRoute(visit);
        if (other == Visits.NONE || other == visit) {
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
        Trip trip = solution.trip(visit);
        Trip otherTrip = solution.trip(other);
        int leg = solution.position(trip, visit) - 1;
        int otherLeg = solution.position(otherTrip, other) - 1;
        solution.remove(visit);
        solution.remove(other);
        // On one trip, the earlier leg must be filled first.
        if (leg < otherLeg) {
            solution.insert(trip, leg, other);
            solution.insert(otherTrip, otherLeg, visit);
        } else {
            solution.insert(otherTrip, otherLeg, visit);
            solution.insert(trip, leg, other);
        }
    }

    private void sendPairToFront(int visit) {
        Route route = solution.route(visit);
        int partner = draws.onRoute(route);
        sendToFront(visit, route);
        sendToFront(partner, route);
    }

    private void sendToFront(int visit, Route route) {
        solution.remove(visit);
        solution.insert(route.trips[0], 0, visit);
    }
}
