package org.binroute.search.shake;

import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;

/** Finds the visits that a broken rule can be traced to. */
public final class Suspects {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Rng random;
    private final IntList listed;

    public Suspects(Solution solution, CostEvaluator evaluator, Rng random) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.random = random;
        listed = new IntList(solution.instance.points);
    }

    /** A visit of a route at fault, or {@link Nodes#NONE}. */
    public int draw() {
        listed.clear();
        int routes = evaluator.isFeasible() ? 0 : solution.openRoutes();
        int first = random.below(routes);
        for (int i = 0; i < routes && listed.isEmpty(); i++) {
            Route route = solution.routeAt((first + i) % routes);
            if (evaluator.isAtFault(route)) {
                for (int node = route.start; node != route.end; node = solution.nodes.next[node]) {
                    listed.addIf(node, solution.isVisit(node) && isSuspect(route, node));
                }
            }
        }
        return listed.isEmpty() ? Nodes.NONE : listed.get(random.below(listed.size()));
    }

    private boolean isSuspect(Route route, int visit) {
        return route.barredVisits > 0
                ? route.truck.isBarredFrom(visit)
                : route.overloadedTrips == 0 || solution.trip(visit).overload > 0;
    }
}
