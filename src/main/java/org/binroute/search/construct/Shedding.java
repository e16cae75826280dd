package org.binroute.search.construct;

import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;

/** Takes off a route the visits that its faults are nearest to. */
final class Shedding {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final IntList shed = new IntList();

    Shedding(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        this.evaluator = evaluator;
    }

    /** Takes at least one visit off a settled route, and perhaps not yet enough. */
    void shed(Route route, boolean all) {
        shed.clear();
        for (int index = 0; index < route.tripCount; index++) {
            list(route.trips[index], all);
        }
        if (shed.isEmpty()) {
            shed.add(visitNear(route, evaluator.duration.firstLate(route)));
        }
        for (int i = 0; i < shed.size(); i++) {
            solution.remove(shed.get(i));
        }
    }

    /** Those that the truck may not make, and the last of an overloaded trip. */
    private void list(Trip trip, boolean all) {
        boolean isOverloaded = trip.figures.overloadedTrips > 0;
        for (int position = trip.legs - 1; position > 0; position--) {
            int place = trip.places[position];
            if (solution.isVisit(place)
                    && (all || isOverloaded || evaluator.access.isAtFault(trip.route.truck, place, -shed.size()))) {
                shed.add(place);
                isOverloaded = false;
            }
        }
    }

    /** The last up to a position, or else the first. */
    private int visitNear(Route route, int position) {
        int visit = Visits.NONE;
        for (int at = 1; at < route.legs && (at <= position || visit == Visits.NONE); at++) {
            visit = solution.isVisit(route.placeAt(at)) ? route.placeAt(at) : visit;
        }
        return visit;
    }
}
