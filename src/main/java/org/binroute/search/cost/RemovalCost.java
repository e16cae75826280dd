package org.binroute.search.cost;

import org.binroute.search.data.Truck;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;

/** Takes visits off their trips, keeps the summaries of all rules current, and enters what that saves. */
public final class RemovalCost {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final LoadRule load;
    private final WaterRule water;
    private final DurationRule duration;
    private final boolean limitsRoutes;

    RemovalCost(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        this.evaluator = evaluator;
        load = evaluator.load;
        water = evaluator.water;
        duration = evaluator.duration;
        limitsRoutes = solution.instance.rules.limitsRoutes;
    }

    /** The driving that would be saved without the visit at a position. */
    public static double saving(Trip trip, int position) {
        Truck truck = trip.route.truck;
        return truck.drivingCost
                * (trip.lengths[position - 1]
                        + trip.lengths[position]
                        - truck.ruler.between(trip.places[position - 1], trip.places[position + 1]));
    }

    public void remove(int visit, IntList removed) {
        Trip trip = solution.trip(visit);
        remove(trip, solution.position(trip, visit), 1, removed);
        finish(trip);
    }

    /** Takes out and lists the visits at so many positions from the first. Stations stay. {@link #finish} must follow. */
    public void remove(Trip trip, int first, int count, IntList removed) {
        solution.journal.edit(trip);
        int end = first + count;
        for (int position = end - 1; trip.stations > 0 && position >= first; position--) {
            if (!solution.isVisit(trip.places[position])) {
                cut(trip, position + 1, end, removed);
                end = position;
            }
        }
        cut(trip, first, end, removed);
        trip.gap = first;
    }

    /** Prices the loads that the removals from a trip have left, and the trip itself if they have left none. */
    public void finish(Trip trip) {
        int compactions = trip.compactions;
        evaluator.change += load.reprice(trip) + duration.dropCompactions(trip, compactions - trip.compactions);
        if (trip.visits() == 0) {
            trip.idle = ofIdling(trip);
            evaluator.change -= trip.idle;
        }
    }

    private void cut(Trip trip, int first, int end, IntList removed) {
        if (first == end) {
            return;
        }
        Route route = trip.route;
        int[] places = trip.places;
        float bridge = route.truck.ruler.between(places[first - 1], places[end]);
        double distance = bridge - trip.lengths[first - 1];
        double price = 0;
        for (int position = first; position < end; position++) {
            int visit = places[position];
            distance -= trip.lengths[position];
            removed.add(visit);
            solution.coverage.release(visit);
            load.count(trip, visit, -1);
            if (limitsRoutes) {
                price += evaluator.ofAssigning(route, visit, -1);
                evaluator.assign(route, visit, -1);
            }
            route.visits--;
        }
        price += water.remove(trip, first, end) + evaluator.ofDriving(route, distance);
        double time = duration.applies ? duration.timeOf(trip, first, end, distance) : 0;
        route.distance += distance;
        route.legs -= end - first;
        trip.shift(end, first);
        trip.lengths[first - 1] = bridge;
        evaluator.change += duration.applies ? price + duration.remove(trip, first, time) : price;
    }

    /** What the repair will save by dropping an empty trip: a site on the way, or the whole truck. */
    private double ofIdling(Trip trip) {
        Route route = trip.route;
        Truck truck = route.truck;
        if (route.visits == 0) {
            return truck.fixedCost + evaluator.crews.ofOwning(truck) + truck.drivingCost * route.distance;
        }
        int index = route.indexOf(trip);
        double shorter = 0;
        if (index + 1 < route.tripCount && trip.legs == 1) {
            Trip next = route.trips[index + 1];
            shorter = trip.lengths[0] + next.lengths[0] - truck.ruler.between(trip.opener(), next.places[1]);
        }
        return truck.drivingCost * Math.max(0, shorter);
    }
}
