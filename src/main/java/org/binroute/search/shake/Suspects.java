package org.binroute.search.shake;

import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;

/** Finds the visits that a broken rule can be traced to. */
public final class Suspects {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Rng random;
    private final IntList listed = new IntList();

    public Suspects(Solution solution, CostEvaluator evaluator, Rng random) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.random = random;
    }

    /** A visit of a route at fault, or {@link Visits#NONE}. */
    public int draw() {
        listed.clear();
        int routes = evaluator.isFeasible() ? 0 : solution.openRoutes();
        int first = random.below(routes);
        for (int i = 0; i < routes && listed.isEmpty(); i++) {
            Route route = solution.routeAt((first + i) % routes);
            for (int index = 0; evaluator.isAtFault(route) && index < route.tripCount; index++) {
                list(route.trips[index]);
            }
        }
        return listed.isEmpty() ? Visits.NONE : listed.get(random.below(listed.size()));
    }

    private void list(Trip trip) {
        Route route = trip.route;
        boolean lacksAccess = evaluator.access.isAtFault(route);
        boolean isSuspect = route.figures.overloadedTrips == 0 || trip.figures.overloadedTrips > 0;
        for (int position = 1; position < trip.legs; position++) {
            int place = trip.places[position];
            listed.addIf(
                    place,
                    solution.isVisit(place)
                            && (lacksAccess ? evaluator.access.isAtFault(route.truck, place, 0) : isSuspect));
        }
    }
}
