package org.binroute.search.shake;

import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Rng;

/** Saves a truck: closes a short route, or all routes of one crew, and puts their points on the others. */
public final class RouteElimination extends LargeMove {
    private int chosen;
    private boolean isForTheWeek;

    public RouteElimination(Solution solution, CostEvaluator evaluator, BestInsertion insertion, Rng random) {
        super("route elimination", solution, evaluator, insertion, random);
    }

    @Override
    public BestInsertion.Spares spares() {
        return isForTheWeek ? BestInsertion.Spares.OWNED : BestInsertion.Spares.NONE;
    }

    @Override
    public boolean prepare() {
        if (solution.openRoutes() < 2 || coverage.missing() > 0) {
            return false;
        }
        Route route = leastRoute();
        isForTheWeek = route.truck.ownershipCost > 0 && (route.truck.fixedCost == 0 || random.coin());
        if (isForTheWeek) {
            Route other = solution.routeAt(random.below(solution.openRoutes()));
            int[] daysOut = solution.journal.daysOut;
            route = other.truck.ownershipCost > 0 && daysOut[other.truck.crew] < daysOut[route.truck.crew]
                    ? other
                    : route;
        }
        chosen = route.id;
        return isForTheWeek
                ? solution.journal.daysOut[route.truck.crew] < solution.openRoutes()
                : route.truck.fixedCost > 0 && othersHaveTimeFor(route);
    }

    @Override
    public void apply() {
        Route route = solution.journal.routes[chosen];
        dissolve(route);
        for (int i = solution.openRoutes() - 1; isForTheWeek && i >= 0; i--) {
            if (solution.routeAt(i).truck.crew == route.truck.crew) {
                dissolve(solution.routeAt(i));
            }
        }
        moved.shuffle(random);
        insertion.spares = spares();
        for (int i = 0; i < moved.size(); i++) {
            patterns.insertIgnoringWater(moved.get(i));
        }
        insertion.spares = BestInsertion.Spares.ALL;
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
