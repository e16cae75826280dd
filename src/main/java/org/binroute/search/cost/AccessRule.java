package org.binroute.search.cost;

import org.binroute.search.Parameters;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;

/**
 * Visits that a truck is barred from, points moved beyond the limit on moves, and legs without a road. A missing road
 * counts as overload; it is also a very long leg, which is all that an insertion sees of it.
 */
public final class AccessRule {
    private final Solution solution;
    private final Instance instance;
    private final Penalties penalties;

    /** The visits that have come to other trucks than today's since the solution was settled. */
    private int pending;

    AccessRule(Solution solution, Penalties penalties) {
        this.solution = solution;
        this.penalties = penalties;
        instance = solution.instance;
    }

    public int faults() {
        return solution.totals.barred + surplusMoves(0);
    }

    /** Whether a visit on this truck is a fault, once so many more points have moved. */
    public boolean isAtFault(Truck truck, int visit, int more) {
        return barred(truck, visit) > 0 || (foreign(truck, visit) > 0 && surplusMoves(pending + more) > 0);
    }

    public boolean isAtFault(Route route) {
        return route.figures.barred > 0 || (route.figures.foreign > 0 && surplusMoves(0) > 0);
    }

    // Summary

    /** For a truck that gains ({@code sign} 1) or loses ({@code sign} -1) a visit. Exact where a point has one visit. */
    double price(Truck truck, int visit, int sign) {
        return penalties.access
                * (sign * barred(truck, visit)
                        + surplusMoves(pending + sign * foreign(truck, visit))
                        - surplusMoves(pending));
    }

    void count(Truck truck, int visit, int sign) {
        pending += sign * foreign(truck, visit);
    }

    void forgetPending() {
        pending = 0;
    }

    // Exact

    void settle(Trip trip) {
        Truck truck = trip.route.truck;
        for (int position = 1; instance.rules.restricted && position < trip.legs; position++) {
            trip.figures.barred += barred(truck, trip.places[position]);
            trip.figures.foreign += foreign(truck, trip.places[position]);
        }
        for (int leg = 0; truck.network.hasMissingRoads() && leg < trip.legs; leg++) {
            trip.figures.overload += ofRoad(truck, trip.places[leg], trip.places[leg + 1]);
        }
    }

    /** Among the places from position {@code from} up to, and without, {@code to}. */
    public int barred(Truck truck, IntList places, int from, int to) {
        int count = 0;
        for (int i = from; truck.isRestricted && i < to; i++) {
            count += barred(truck, places.get(i));
        }
        return count;
    }

    /** As {@link #barred}, for the visits that another truck makes today. */
    public int foreign(Truck truck, IntList places, int from, int to) {
        int count = 0;
        for (int i = from; instance.rules.limitsMoves && i < to; i++) {
            count += foreign(truck, places.get(i));
        }
        return count;
    }

    /** What a route's missing roads count as. */
    double overload(Truck truck, IntList stops) {
        double overload = 0;
        for (int i = 0, here = truck.depot; truck.network.hasMissingRoads() && i <= stops.size(); i++) {
            int there = i < stops.size() ? stops.get(i) : truck.end;
            overload += ofRoad(truck, here, there);
            here = there;
        }
        return overload;
    }

    private static double ofRoad(Truck truck, int from, int to) {
        return truck.network.hasRoad(from, to) ? 0 : Parameters.Penalty.MISSING_ROAD;
    }

    private int barred(Truck truck, int place) {
        return truck.isRestricted && place < instance.visits && truck.isBarredFrom(place) ? 1 : 0;
    }

    private int foreign(Truck truck, int place) {
        return instance.rules.limitsMoves && place < instance.visits ? instance.today.foreign(truck, place) : 0;
    }

    private int surplusMoves(int more) {
        int moved = solution.coverage.movedPoints + more;
        return moved > instance.today.mostMoved ? moved - instance.today.mostMoved : 0;
    }
}
