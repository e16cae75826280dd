package org.binroute.search.construct;

import org.binroute.network.Detours;
import org.binroute.network.Places;
import org.binroute.search.Parameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.service.ApproachPath;
import org.binroute.search.service.Links;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;

/** Puts a whole trip between two others, where it makes a route least late. Reordering trips often finds the time. */
final class TripInsertion {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Links links;
    private final ApproachPath approaches;
    private final IntList stops = new IntList();
    private final IntList chosen = new IntList();
    private final IntList routes = new IntList();

    TripInsertion(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        this.evaluator = evaluator;
        links = new Links(solution.instance);
        approaches = new ApproachPath(solution.instance);
    }

    /** Leaves the visits out where every route that may take them is full already. */
    void insert(IntList visits) {
        listRoutes(visits);
        Trip best = null;
        double cheapest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < Math.min(routes.size(), Parameters.Construction.MOST_SQUEEZED_ROUTES); i++) {
            Route route = solution.routeAt(routes.get(i));
            for (int choice = 0; choice < 2 * route.tripCount; choice++, visits.reverse()) {
                Trip next = route.trips[choice / 2];
                stops.copy(visits);
                links.list(
                        route.truck, visits.get(visits.size() - 1), next.places[1], Detours.UNLOAD, Places.NONE, stops);
                double price = evaluator.insertions.ofReplacing(next, 0, 1, stops);
                if (price < cheapest) {
                    cheapest = price;
                    best = next;
                    chosen.copy(stops);
                }
            }
        }
        if (best != null) {
            Route route = best.route;
            approaches.choose(route.truck, best.opener(), chosen, best.places[1], 0);
            route.list(stops);
            stops.insert(route.offsetOf(best), chosen);
            solution.rewrite(route, stops);
        }
    }

    /** Those with time to spare, the least busy first. */
    private void listRoutes(IntList visits) {
        evaluator.settle();
        routes.clear();
        double[] spareTimes = new double[solution.openRoutes()];
        for (int i = 0; i < spareTimes.length; i++) {
            Route route = solution.routeAt(i);
            spareTimes[i] = route.truck.longestDay - route.figures.busy;
            routes.addIf(
                    i,
                    spareTimes[i] > 0
                            && solution.eligibility.allows(route.truck, visits.get(0))
                            && evaluator.access.barred(route.truck, visits, 0, visits.size()) == 0);
        }
        routes.sortBy(spareTimes, -1);
    }
}
