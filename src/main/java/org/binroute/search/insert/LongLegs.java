package org.binroute.search.insert;

import org.binroute.search.Parameters;
import org.binroute.search.cost.Scale;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;

/**
 * The legs that were long a short while ago. Such a leg passes visits that have neither of its ends among their
 * neighbours, and is the only way into or out of a cluster.
 */
public final class LongLegs {
    private final Solution solution;
    private final Scale scale;
    private final IntList starts;
    private int usesLeft;

    public LongLegs(Solution solution, Scale scale) {
        this.solution = solution;
        this.scale = scale;
        starts = new IntList(solution.nodes.count());
    }

    public boolean isLong(int node) {
        return solution.route(node).truck.drivingCost * solution.nodes.leg[node] > Parameters.Legs.LONG * scale.leg;
    }

    /** The nodes that they leave. Some may be on no route by now. */
    IntList recent() {
        return usesLeft-- > 0 ? starts : current();
    }

    /** As they are now. This walks all routes. */
    public IntList current() {
        usesLeft = Parameters.Legs.LEAST_USES + solution.totals.visits / Parameters.Legs.POINTS_A_USE;
        starts.clear();
        for (int i = 0; i < solution.openRoutes(); i++) {
            list(solution.routeAt(i));
        }
        return starts;
    }

    private void list(Route route) {
        Nodes nodes = solution.nodes;
        double least = Parameters.Legs.LONG * scale.leg / route.truck.drivingCost;
        for (int node = route.start; node != route.end; node = nodes.next[node]) {
            starts.addIf(node, nodes.leg[node] > least);
        }
    }
}
