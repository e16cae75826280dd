package org.binroute.search.cost;

import org.binroute.search.Parameters;
import org.binroute.search.data.AreaMap;
import org.binroute.search.data.Instance;
import org.binroute.search.solution.Moments;
import org.binroute.search.solution.Route;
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

    // Estimate

    /** What a route's charge rises by with ({@code sign} 1) or without ({@code sign} -1) a visit. */
    double change(Route route, int visit, int sign) {
        changed.copy(route.area);
        changed.add(map, visit, sign);
        return charge(changed) - route.sprawl;
    }

    double change(Route route, Moments gains, int sign) {
        changed.copy(route.area);
        changed.add(gains, sign);
        return charge(changed) - route.sprawl;
    }

    // Exact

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
