package org.binroute.search.shake;

import org.binroute.search.Parameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.insert.EjectionChain;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Rng;

/** Closes a short route, and finds its visits places on the others through an ejection chain. */
public final class RouteElimination extends Shake {
    private final BestInsertion insertion;
    private final EjectionChain chain;

    public RouteElimination(Solution solution, CostEvaluator evaluator, BestInsertion insertion, Rng random) {
        super("route elimination", solution, random);
        this.insertion = insertion;
        chain = new EjectionChain(solution, evaluator, insertion, random);
    }

    @Override
    public boolean apply(double limit) {
        if (solution.openRoutes() < 2) {
            return false;
        }
        Route route = shortRoute(solution, random);
        for (int node = nodes.next[route.start]; node != route.end; node = nodes.next[node]) {
            chain.pool.addIf(node, solution.isVisit(node));
        }
        solution.closeRoute(route);
        chain.pool.shuffle(random);
        insertion.opensRoutes = false;
        int leftOver = chain.run(1 + random.below(Parameters.Ejection.MOST_ELIMINATION_STEPS));
        insertion.opensRoutes = true;
        // Penalties are set for small faults. A whole route's load can seem cheap at them, and then never finds room.
        return leftOver <= Parameters.Ejection.MOST_LEFT_OVER;
    }

    /** The shortest of a few routes that are drawn by lot. */
    static Route shortRoute(Solution solution, Rng random) {
        Route route = solution.routeAt(random.below(solution.openRoutes()));
        for (int draw = 1; draw < Parameters.Ejection.ROUTE_DRAWS; draw++) {
            Route other = solution.routeAt(random.below(solution.openRoutes()));
            route = other.visits < route.visits ? other : route;
        }
        return route;
    }
}
