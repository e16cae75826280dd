package org.binroute.search.cost;

import org.binroute.search.Parameters;
import org.binroute.search.data.AreaMap;
import org.binroute.search.data.Instance;
import org.binroute.search.solution.Moments;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;

/**
 * Keeps each truck's points together, by a charge on their squared distances from their route's centre. That is least
 * where routes divide the map into convex cells. The charge steers the search, and is no part of a plan's cost.
 */
public final class AreaRule {
    private final AreaMap map;
    private final int visits;
    private final double price;
    private final Moments changed = new Moments();

    AreaRule(Instance instance, Scale scale) {
        map = instance.areas;
        visits = instance.visits;
        price = Parameters.Areas.SPREAD_PRICE * scale.leg;
    }

    public double charge(Moments area) {
        return price * area.spread();
    }

    // Summary

    /** What a route's charge rises by with ({@code sign} 1) or without ({@code sign} -1) a visit. */
    double change(Route route, int visit, int sign) {
        changed.copy(route.area);
        changed.add(map, visit, sign);
        return charge(changed) - charge(route.area);
    }

    // Exact

    double settle(Route route) {
        route.area.clear();
        for (int index = 0; index < route.tripCount; index++) {
            Trip trip = route.trips[index];
            for (int position = 1; position < trip.legs; position++) {
                if (trip.places[position] < visits) {
                    route.area.add(map, trip.places[position], 1);
                }
            }
        }
        return charge(route.area);
    }

    double charge(IntList places) {
        changed.clear();
        for (int i = 0; i < places.size(); i++) {
            if (places.get(i) < visits) {
                changed.add(map, places.get(i), 1);
            }
        }
        return charge(changed);
    }
}
