package org.binroute.search.shake;

import org.binroute.search.Parameters;
import org.binroute.search.data.Truck;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Rng;

/**
 * Gives a route to another kind of truck, which may be at another depot, and rebuilds its surroundings to fit. Where
 * that kind has no truck free, the nearest route that has one trades with it.
 */
public final class ChangeTruck extends Shake {
    private final RuinAndRecreate strings;

    public ChangeTruck(Solution solution, RuinAndRecreate strings, Rng random) {
        super("change truck", solution, random);
        this.strings = strings;
    }

    @Override
    public boolean apply(double tolerance) {
        int seed = coverage.anyRoutedVisit(random);
        if (seed == Visits.NONE) {
            return false;
        }
        Route route = solution.route(seed);
        Truck former = route.truck;
        Truck[] kinds = instance.trucksOn[former.day];
        if (kinds.length == 1) {
            return false;
        }
        Truck truck = kinds[(former.index - kinds[0].index + 1 + random.below(kinds.length - 1)) % kinds.length];
        if (!solution.hasSpare(truck) || random.unit() < Parameters.Trucks.TRADE_SHARE) {
            Route other = nearRouteOfAnotherKind(seed);
            if (other == route) {
                return false;
            }
            truck = other.truck;
            solution.changeTruck(other, former);
        }
        solution.changeTruck(route, truck);
        return strings.applyAt(seed, tolerance);
    }

    /** The visit's own route where there is none. */
    private Route nearRouteOfAnotherKind(int visit) {
        Route own = solution.route(visit);
        for (int rank = random.below(instance.neighbours.count); rank < instance.neighbours.count; rank++) {
            int neighbour = coverage.neighbour(visit, rank);
            if (neighbour != Visits.NONE && solution.route(neighbour).truck != own.truck) {
                return solution.route(neighbour);
            }
        }
        return own;
    }
}
