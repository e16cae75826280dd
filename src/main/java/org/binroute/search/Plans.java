package org.binroute.search;

import java.util.ArrayList;
import java.util.List;
import org.binroute.model.Place;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Unserved;
import org.binroute.model.VehicleType;
import org.binroute.network.Places;
import org.binroute.search.cost.RouteWalk;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.service.BreakPlacement;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.util.IntList;

/** Spells a snapshot out as a plan of the model. */
public final class Plans {
    private Plans() {}

    /** With compactions, washes, breaks and departures, and with what is left unserved and why. */
    public static Plan toPlan(SearchProblem problem, Snapshot snapshot) {
        Instance instance = problem.instance;
        RouteWalk walk = problem.exactEvaluator().walk;
        List<Route> routes = new ArrayList<>();
        double[] longest = new double[instance.calendar.days];
        double cost = instance.prizes.allSkipCosts;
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
                    routes.add(route(instance, truck, truck.type(used++), places, walk));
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
        List<Unserved> unserved = new ArrayList<>();
        for (Point point : problem.instance.problem.points()) {
            int index = problem.instance.places.indexOf(point.id());
            if (!served[index]) {
                unserved.add(new Unserved(point.id(), problem.eligibility.reason(index)));
            }
        }
        return plan.toBuilder().unserved(unserved).build();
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

    private static Route route(Instance instance, Truck truck, VehicleType type, IntList places, RouteWalk walk) {
        double departure = type.shift().open();
        if (instance.rules.timed && walk.departure > truck.opens) {
            departure = withoutSlack(instance.windows.origin + walk.departure);
        }
        String day = instance.problem.week().name(truck.day);
        return new Route(type.id(), departure, stops(instance, truck, places, walk), day);
    }

    /** A departure that a deadline sets includes that deadline's slack, which would read as 15.0000001. */
    private static double withoutSlack(double time) {
        double round = Math.rint(time * 1e3) / 1e3;
        return Math.abs(time - round) < 1.5 * Truck.SLACK ? round : time;
    }

    private static List<Stop> stops(Instance instance, Truck truck, IntList places, RouteWalk walk) {
        List<String> wasteTypes = instance.problem.wasteTypes();
        List<List<String>> compacted = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            compacted.add(new ArrayList<>());
        }
        for (int i = 0; i < walk.compactions.size(); i++) {
            int code = walk.compactions.get(i);
            compacted.get(code / wasteTypes.size()).add(wasteTypes.get(code % wasteTypes.size()));
        }
        int[] breaksDone = BreakPlacement.of(instance, truck, places, walk.stay, walk.departure);
        List<Stop> stops = new ArrayList<>();
        for (int i = 0; i <= places.size(); i++) {
            for (int rank = breaksDone[i]; rank < breaksDone[i + 1]; rank++) {
                stops.add(new Stop.Rest(truck.breaks.number[rank]));
            }
            if (i < places.size()) {
                Place place = instance.places.place(places.get(i));
                String approach = place.hasApproaches() ? instance.places.approach(places.get(i)) : null;
                stops.add(new Stop.Visit(place.id(), walk.washed[i], compacted.get(i), approach));
            }
        }
        return stops;
    }
}
