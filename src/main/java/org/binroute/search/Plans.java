package org.binroute.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Unserved;
import org.binroute.model.Unserved.Reason;
import org.binroute.network.Places;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.RouteWalk;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.service.Itinerary;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.util.IntList;

/** Spells a snapshot out as a plan of the model. */
public final class Plans {
    private Plans() {}

    /** With compactions, washes, breaks and departures, and with what is left unserved and why. */
    public static Plan toPlan(SearchProblem problem, Snapshot snapshot) {
        Instance instance = problem.instance;
        CostEvaluator evaluator = problem.exactEvaluator();
        RouteWalk walk = evaluator.walk;
        List<Route> routes = new ArrayList<>();
        double[] longest = new double[instance.calendar.days];
        double cost = instance.prizes.allSkipCosts;
        if (instance.rules.keepsCrews) {
            evaluator.adopt(snapshot);
            cost += evaluator.crews.cost();
        }
        for (Truck truck : instance.trucks) {
            for (int r = 0, used = 0; r < snapshot.routes.length; r++) {
                if (snapshot.trucks[r] == truck.index) {
                    IntList places = new IntList();
                    for (int place : snapshot.routes[r]) {
                        places.add(place);
                    }
                    walk.follow(truck, places, snapshot.skipped);
                    cost += walk.cost;
                    longest[truck.day] = Math.max(longest[truck.day], walk.time);
                    Route route = Itinerary.of(instance, truck, truck.type(used).id(), places, walk);
                    routes.add(
                            instance.problem.tellsTrucksApart()
                                    ? route.withTruck(number(instance, truck, used))
                                    : route);
                    used++;
                }
            }
        }
        for (double duration : longest) {
            cost += instance.problem.longestRouteCost() * duration;
        }
        boolean[] served = served(instance, routes);
        for (int point = 0; point < instance.points; point++) {
            cost -= served[point] ? instance.prizes.skipCost[point] : 0;
        }
        return withUnserved(
                problem,
                Plan.builder(instance.problem.name()).routes(routes).cost(cost).build());
    }

    /** The plan with a true reason for each point that is on none of its routes. */
    public static Plan withUnserved(SearchProblem problem, Plan plan) {
        boolean[] served = served(problem.instance, plan.routes());
        boolean isFleetFull = isFleetFull(problem, served);
        List<Unserved> unserved = new ArrayList<>();
        for (Point point : problem.instance.problem.points()) {
            int index = problem.instance.places.indexOf(point.id());
            if (!served[index]) {
                Reason reason = problem.eligibility.reason(index);
                boolean isLock = reason == Reason.FLEET && !isFleetFull && problem.instance.locks.of[index].length > 0;
                unserved.add(new Unserved(point.id(), isLock ? Reason.LOCK : reason));
            }
        }
        return plan.toBuilder().unserved(unserved).build();
    }

    /** Whether there was no room even for a point that is free to go anywhere. */
    private static boolean isFleetFull(SearchProblem problem, boolean[] served) {
        for (int point = 0; point < problem.instance.points; point++) {
            if (!served[point]
                    && problem.eligibility.reason(point) == Reason.FLEET
                    && problem.eligibility.isWanted(point)
                    && problem.instance.locks.of[point].length == 0) {
                return true;
            }
        }
        return false;
    }

    /** Of a kind's route, counted from 0. Pooled trucks take the lowest numbers that no truck of their day has for its own. */
    private static int number(Instance instance, Truck kind, int route) {
        if (kind.number > 0) {
            return kind.number;
        }
        BitSet taken = new BitSet();
        for (Truck truck : instance.trucksOn[kind.day]) {
            taken.set(truck.isCalled(kind.type(route).id()) ? truck.number : 0);
        }
        int number = 0;
        for (int earlier = 0; earlier <= route; earlier++) {
            number = kind.type(earlier).id().equals(kind.type(route).id()) ? taken.nextClearBit(number + 1) : number;
        }
        return number;
    }

    private static boolean[] served(Instance instance, List<Route> routes) {
        boolean[] served = new boolean[instance.places.size];
        for (Route route : routes) {
            for (Stop stop : route.stops()) {
                if (stop instanceof Stop.Visit visit && instance.places.indexOf(visit.id()) != Places.NONE) {
                    served[instance.places.indexOf(visit.id())] = true;
                }
            }
        }
        return served;
    }
}
