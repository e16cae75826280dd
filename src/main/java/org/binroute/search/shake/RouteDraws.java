package org.binroute.search.shake;

import org.binroute.network.Neighbours;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;

/** The random choices of visits that the paper's shakes share. */
final class RouteDraws {
    private final Solution solution;
    private final IntList places = new IntList();
    private final Rng random;

    RouteDraws(Solution solution, Rng random) {
        this.solution = solution;

        this.random = random;
    }

    int onRoute(Route route) {
        route.list(places);
        int place = places.get(random.below(places.size()));
        return solution.isVisit(place) ? place : onRoute(route);
    }

    /** A neighbour that another truck serves, or {@link Visits#NONE}. */
    int nearOnAnotherRoute(int visit) {
        Neighbours neighbours = solution.instance.neighbours.nearest;
        Visits calendar = solution.instance.calendar;
        int first = random.below(neighbours.count);
        for (int i = 0; i < neighbours.count; i++) {
            int point = neighbours.of(calendar.point[visit], (first + i) % neighbours.count);
            int other = solution.coverage.visitOn(calendar.day[visit], point);
            if (other != Visits.NONE && solution.route(other) != solution.route(visit)) {
                return other;
            }
        }
        return Visits.NONE;
    }
}
