package org.binroute.search.shake;

import org.binroute.network.Neighbours;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Rng;

/** The random choices of points that the paper's shakes share. */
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
        for (int left = random.below(route.points); left >= 0; left -= solution.isPoint(node) ? 1 : 0) {
            node = nodes.next[node];
        }
        return node;
    }

    /** A neighbour that another truck serves, or {@link Nodes#NONE}. */
    int nearOnAnotherRoute(int point) {
        Neighbours neighbours = solution.instance.neighbours.nearest;
        int first = random.below(neighbours.count);
        for (int i = 0; i < neighbours.count; i++) {
            int other = neighbours.of(point, (first + i) % neighbours.count);
            if (nodes.isRouted(other) && solution.route(other) != solution.route(point)) {
                return other;
            }
        }
        return Nodes.NONE;
    }
}
