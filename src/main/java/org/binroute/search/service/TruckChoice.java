package org.binroute.search.service;

import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;

/** Puts each route that an iteration has touched on its cheapest free truck, or trades trucks with another. */
final class TruckChoice {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Rng random;
    private final Instance instance;

    private final IntList places;

    TruckChoice(Solution solution, CostEvaluator evaluator, Rng random) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.random = random;
        instance = solution.instance;

        places = new IntList();
    }

    void improve() {
        IntList touched = solution.journal.editedRoutes;
        Route[] routes = solution.journal.routes;
        for (int i = 0; instance.rules.mixed && i < touched.size(); i++) {
            Route route = routes[touched.get(i)];
            if (route.isOpen) {
                takeCheapestFree(route);
                tradeIfCheaper(route, routes[touched.get(random.below(touched.size()))]);
            }
        }
    }

    private void takeCheapestFree(Route route) {
        evaluator.settle();

        double noise = evaluator.scale.noise(route.figures.cost);
        double cheapest = evaluator.value(route) - noise;
        double ownBound = evaluator.boundOnTruck(route, route.truck) - noise;
        Truck best = route.truck;
        for (Truck truck : instance.trucksOn[route.truck.day]) {
            if (truck != route.truck
                    && solution.hasSpare(truck)
                    && evaluator.boundOnTruck(route, truck) < Math.min(ownBound, cheapest)) {
                double value = valueOn(route, truck);
                if (value < cheapest) {
                    cheapest = value;
                    best = truck;
                }
            }
        }
        if (best != route.truck) {
            solution.changeTruck(route, best);
        }
    }

    private void tradeIfCheaper(Route route, Route other) {
        Truck truck = route.truck;
        if (!other.isOpen
                || other.truck == truck
                || other.truck.day != truck.day
                || (solution.hasSpare(truck) && solution.hasSpare(other.truck))) {
            return;
        }
        evaluator.settle();
        double noise = evaluator.scale.noise(route.figures.cost + other.figures.cost);
        double kept = evaluator.boundOnTruck(route, truck) + evaluator.boundOnTruck(other, other.truck);
        if (evaluator.boundOnTruck(route, other.truck) + evaluator.boundOnTruck(other, truck) < kept - noise
                && valueOn(route, other.truck) + valueOn(other, truck)
                        < evaluator.value(route) + evaluator.value(other) - noise) {
            solution.changeTruck(route, other.truck);
            solution.changeTruck(other, truck);
        }
    }

    private double valueOn(Route route, Truck truck) {
        route.list(places);
        return evaluator.value(truck, places, solution.skipped, evaluator.water.allowance(route));
    }
}
