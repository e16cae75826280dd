package org.binroute.search.service;

import org.binroute.search.Parameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;

/** Chooses sites and trucks again, places refills by shortest path, and leaves out washes where that saves the day. */
public final class OptimalRepair implements Repair {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final ServicePlanner planner;
    private final RoutePlans plans;
    private final Rng random;
    private final Unloadings unloadings;
    private final TruckChoice trucks;
    private final WashSkipping skipping;
    private final IntList places = new IntList();
    private final RoutePlan plan;

    public OptimalRepair(Solution solution, CostEvaluator evaluator, ServicePlanner planner, Rng random) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.planner = planner;
        this.random = random;
        plans = new RoutePlans(solution, evaluator);
        unloadings = new Unloadings(solution, evaluator);
        trucks = new TruckChoice(solution, evaluator, random);
        skipping = new WashSkipping(solution, evaluator);
        plan = new RoutePlan(solution.instance);
    }

    @Override
    public void run(double limit) {
        unloadings.dropIdle();
        // Without a limit, the caller only wants valid routes.
        unloadings.redirect(solution.instance.rules.selective
                && Double.isFinite(limit)
                && evaluator.valueWithoutWater()
                        < limit + Parameters.Services.RIDING_HOPE * evaluator.scale.leg * random.exponential());
        trucks.improve();
        if (!solution.instance.rules.washes) {
            return;
        }
        boolean refill = solution.instance.rules.refills && evaluator.valueWithoutWater() < limit;
        IntList touched = solution.journal.editedRoutes;
        for (int i = 0; i < touched.size(); i++) {
            Route route = solution.journal.routes[touched.get(i)];
            if (route.isOpen) {
                evaluator.settle();
                if (refill && random.unit() < refillShare(route, limit)) {
                    improveRefills(route);
                }
                dropNeedlessRefill(route);
                skipping.apply(route);
            }
        }
    }

    @Override
    public void placeServices(RoutePlan bare) {
        planner.placeUnloadings(bare);
        planner.placeRefills(bare, 0, 0);
        planner.chooseSites(bare);
    }

    /** Placing refills takes longer than most iterations, so it is certain only where water stands in a change's way. */
    private double refillShare(Route route, double limit) {
        if (!evaluator.water.isShort(route)) {
            return Parameters.Services.REVIEW_SHARE;
        }
        return evaluator.value() >= limit ? 1 : Parameters.Services.SHORT_REVIEW_SHARE;
    }

    private void improveRefills(Route route) {
        int allowance = evaluator.water.allowance(route);
        double skipPrice = SkipPrice.draw(solution.instance, evaluator.scale, random);
        plans.read(route, plan);
        if (planner.placeRefills(plan, skipPrice, allowance)) {
            double former = evaluator.value(route)
                    + skipPrice * route.figures.skips
                    - evaluator.scale.noise(route.figures.cost);
            if (plans.value(plan, allowance) + skipPrice * evaluator.walk.skips < former) {
                plans.rewrite(route, plan);
            }
        }
    }

    /** A refill that the water does not need goes even where it costs nothing, unless its station is a short cut. */
    private void dropNeedlessRefill(Route route) {
        evaluator.settle();
        for (int index = 0, refill = 0; index < route.tripCount; index++) {
            Trip trip = route.trips[index];
            for (int position = 1; trip.stations > 0 && position < trip.legs; position++) {
                if (!solution.isVisit(trip.places[position]) && evaluator.water.lastsPast(route, ++refill)) {
                    places.clear();
                    if (evaluator.insertions.ofReplacing(trip, position - 1, position + 1, places)
                            <= evaluator.scale.noise(0)) {
                        trip.list(places);
                        places.removeAt(position - 1);
                        solution.rewrite(trip, places);
                        dropNeedlessRefill(route);
                        return;
                    }
                }
            }
        }
    }
}
