package org.binroute.search.accept;

import org.binroute.search.Parameters.Penalty;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;

/**
 * Spreads the penalty on overload over the trips, by how hard each presses against its capacity.
 *
 * <p>Room on a trip far from its site is worth far more than on a near one. Under one penalty for all, the far trips
 * would stay overloaded until the search is cold, and the near ones would freeze early. So a trip's weight rises while
 * it is overloaded, and the weights keep a mean of 1.
 */
final class TripWeights {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final IntList trips;

    TripWeights(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        this.evaluator = evaluator;
        trips = new IntList();
    }

    /** Takes a committed solution, and leaves it so. */
    void adjust() {
        listTrips();
        double sum = 0;
        for (int i = 0; i < trips.size(); i++) {
            sum += raised(solution.journal.trips[trips.get(i)]);
        }
        for (int i = 0; i < trips.size(); i++) {
            Trip trip = solution.journal.trips[trips.get(i)];
            evaluator.load.setWeight(trip, Math.max(Penalty.LEAST_TRIP_WEIGHT, raised(trip) * trips.size() / sum));
        }
        evaluator.commit();
    }

    private static double raised(Trip trip) {
        return trip.figures.overloadedTrips > 0 ? trip.weight * (1 + Penalty.TRIP_RATE) : trip.weight;
    }

    private void listTrips() {
        trips.clear();
        for (int i = 0; i < solution.openRoutes(); i++) {
            Route route = solution.routeAt(i);
            for (int index = 0; index < route.tripCount; index++) {
                trips.addIf(route.trips[index].id, route.trips[index].visits() > 0);
            }
        }
    }
}
