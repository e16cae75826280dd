package org.binroute.search.cost;

import org.binroute.search.Parameters;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Totals;
import org.binroute.search.util.IntList;

/**
 * Visits that a truck is barred from, points moved beyond the limit on moves, and legs without a road. A missing road
 * counts as overload; it is also a very long leg, which is all that the screen and the estimate see of it.
 */
public final class AccessRule {
    private final Instance instance;
    private final Totals totals;

    AccessRule(Solution solution) {
        instance = solution.instance;
        totals = solution.totals;
    }

    public int faults() {
        return totals.barredVisits + surplusMoves(0);
    }

    boolean isAtFault(Route route) {
        return route.barredVisits > 0 || (route.foreignVisits > 0 && surplusMoves(0) > 0);
    }

    // Estimate

    public static int barred(Truck truck, int visit) {
        return truck.isRestricted && truck.isBarredFrom(visit) ? 1 : 0;
    }

    /** The faults that a truck's gaining ({@code sign} 1) or losing ({@code sign} -1) a visit adds. */
    int change(Truck truck, int visit, int sign) {
        int barred = sign * barred(truck, visit);
        return instance.rules.limitsMoves ? barred + ofMoves(sign * instance.today.foreign(truck, visit)) : barred;
    }

    /** The faults that so many more visits on other trucks than today's add. Exact where a point has one visit. */
    int ofMoves(int more) {
        return surplusMoves(more) - surplusMoves(0);
    }

    /** Among the places from position {@code from} up to, and without, {@code to}. */
    public int barred(Truck truck, IntList places, int from, int to) {
        int count = 0;
        for (int i = from; truck.isRestricted && i < to; i++) {
            count += places.get(i) < instance.visits ? barred(truck, places.get(i)) : 0;
        }
        return count;
    }

    /** As {@link #barred}, for the visits that another truck makes today. */
    public int foreign(Truck truck, IntList places, int from, int to) {
        int count = 0;
        for (int i = from; instance.rules.limitsMoves && i < to; i++) {
            count += places.get(i) < instance.visits ? instance.today.foreign(truck, places.get(i)) : 0;
        }
        return count;
    }

    public static double overload(int missingRoads) {
        return Parameters.Penalty.MISSING_ROAD * missingRoads;
    }

    // Exact

    public int missingRoads(Truck truck, IntList stops) {
        int count = 0;
        for (int i = 0, here = truck.depot; truck.network.hasMissingRoads() && i <= stops.size(); i++) {
            int there = i < stops.size() ? stops.get(i) : truck.end;
            count += truck.network.hasRoad(here, there) ? 0 : 1;
            here = there;
        }
        return count;
    }

    private int surplusMoves(int more) {
        return Math.max(0, Math.max(0, totals.moved + more) - instance.today.mostMoved);
    }
}
