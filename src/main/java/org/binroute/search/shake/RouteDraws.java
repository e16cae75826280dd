package org.binroute.search.shake;

import org.binroute.network.Neighbours;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Rng;

/** The random choices of visits that the paper's shakes share. */
final class RouteDraws {
    private final Solution solution;
    private final Nodes nodes;
    private final Rng random;

    RouteDraws(Solution solution, Rng random) {
        this.solution = solution;
        nodes = solution.nodes;
        this.random = random;
    }

    int onRoute(Route route) {
        int node = route.start;
        for (int left = random.below(route.visits); left >= 0; left -= solution.isVisit(node) ? 1 : 0) {
            node = nodes.next[node];
        }
        return node;
    }

    /** A neighbour that another truck serves, or {@link Nodes#NONE}. */
    int nearOnAnotherRoute(int visit) {
        Neighbours neighbours = solution.instance.neighbours.nearest;
        Visits calendar = solution.instance.calendar;
        int first = random.below(neighbours.count);
        for (int i = 0; i < neighbours.count; i++) {
            int point = neighbours.of(calendar.point[visit], (first + i) % neighbours.count);
            int other = solution.coverage.visitOn(calendar.day[visit], point);
            if (other != Nodes.NONE && solution.route(other) != solution.route(visit)) {
                return other;
            }
        }
        return Nodes.NONE;
    }
}
