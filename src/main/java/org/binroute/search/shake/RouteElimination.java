package org.binroute.search.shake;

import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Rng;

/** Saves a truck: closes a short route, and puts its points on the others. */
public final class RouteElimination extends LargeMove {
    private int chosen;

    public RouteElimination(Solution solution, CostEvaluator evaluator, BestInsertion insertion, Rng random) {
        super("route elimination", solution, evaluator, insertion, random);
    }

    @Override
    public boolean savesATruck() {
        return true;
    }

    @Override
    public boolean prepare() {
        if (solution.openRoutes() < 2 || coverage.missing() > 0) {
            return false;
        }
        Route route = shortRoute();
        chosen = route.id;
        return route.truck.fixedCost > 0 && othersHaveTimeFor(route);
    }

    @Override
    public void apply() {
        dissolve(solution.journal.routes[chosen]);
        moved.shuffle(random);
        insertion.opensRoutes = false;
        for (int i = 0; i < moved.size(); i++) {
            patterns.insertIgnoringWater(moved.get(i));
        }
        insertion.opensRoutes = true;
    }

    /** Its own driving may be saved, but not its work. */
    private boolean othersHaveTimeFor(Route route) {
        double spare = route.distance * route.truck.network.pace() - route.figures.busy;
        for (int i = 0; i < solution.openRoutes(); i++) {
            Route other = solution.routeAt(i);
            spare += other == route ? 0 : other.truck.longestDay - other.figures.busy;
        }
        return spare > 0;
    }
}
