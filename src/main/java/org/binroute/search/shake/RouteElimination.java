package org.binroute.search.shake;

import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;

/** Saves a truck: closes a short route, or all routes of one crew, and puts their points on the others. */
public final class RouteElimination extends LargeMove {
    private final IntList strays = new IntList();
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
        listStrays(route);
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
        while (!strays.isEmpty() && lacksMoves()) {
            int point = strays.pop();
            patterns.withdraw(point);
            evaluator.settle();
            patterns.insertIgnoringWater(point);
            moved.add(point);
        }
        insertion.spares = BestInsertion.Spares.ALL;
    }

    /** Under a limit on moves, the points that have been moved for a small gain must make way for those of the route. */
    private void listStrays(Route dissolved) {
        strays.clear();
        for (int i = 0; instance.rules.limitsMoves && i < solution.openRoutes(); i++) {
            Route route = solution.routeAt(i);
            for (int position = 1;
                    route != dissolved && route.figures.foreign > 0 && position < route.legs;
                    position++) {
                int place = route.placeAt(position);
                if (solution.isVisit(place) && instance.today.foreign(route.truck, place) > 0) {
                    strays.add(instance.calendar.point[place]);
                }
            }
        }
        strays.shuffle(random);
    }

    private boolean lacksMoves() {
        evaluator.settle();
        return coverage.movedPoints > instance.today.mostMoved;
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
