package org.binroute.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Unserved;
import org.binroute.model.VehicleType;
import org.binroute.network.Network;
import org.binroute.search.cost.RouteWalk;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.service.BreakPlacement;
import org.binroute.search.solution.Journal;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.util.IntList;

/** Translates between the search's snapshots and the model's plans. */
public final class Plans {
    private Plans() {}

    /** Spells out compactions, washes, breaks and departures, and names what is left unserved and why. */
    public static Plan toPlan(SearchProblem problem, Snapshot snapshot) {
        Instance instance = problem.instance;
        Plan.Builder plan = Plan.builder(instance.problem.name());
        RouteWalk walk = problem.exactEvaluator().walk;
        int[] used = new int[instance.trucks.length];
        double cost = 0;
        for (int r = 0; r < snapshot.routes.length; r++) {
            IntList places = new IntList(snapshot.routes[r].length);
            for (int place : snapshot.routes[r]) {
                places.add(place);
            }
            Truck truck = instance.trucks[snapshot.trucks[r]];
            walk.follow(truck, places, snapshot.skipped);
            cost += walk.cost;
            VehicleType type = truck.type(used[truck.index]++);
            double departure = type.shift().open();
            if (instance.rules.timed && walk.departure > truck.opens) {
                departure = withoutSlack(instance.windows.origin + walk.departure);
            }
            plan.addRoute(new Route(type.id(), departure, stops(instance, truck, places, walk)));
        }
        return withUnserved(problem, plan.cost(cost).build());
    }

    /** The plan with a true reason for each point that is on none of its routes. */
    public static Plan withUnserved(SearchProblem problem, Plan plan) {
        Network network = problem.instance.network;
        boolean[] served = new boolean[network.size];
        for (Route route : plan.routes()) {
            for (Stop stop : route.stops()) {
                if (stop instanceof Stop.Visit visit && network.indexOf(visit.id()) >= 0) {
                    served[network.indexOf(visit.id())] = true;
                }
            }
        }
        List<Unserved> unserved = new ArrayList<>();
        for (Point point : problem.instance.problem.points()) {
            int index = network.indexOf(point.id());
            if (!served[index]) {
                unserved.add(new Unserved(point.id(), problem.eligibility.reason(index)));
            }
        }
        return plan.toBuilder().unserved(unserved).build();
    }

    /** Keeps what still makes sense of a plan that may be stale: known places, once each, on trucks that exist. */
    public static Snapshot toSnapshot(SearchProblem problem, Plan plan) {
        Instance instance = problem.instance;
        int[] trucks = new int[plan.routes().size()];
        int[][] routes = new int[trucks.length][];
        int[] used = new int[instance.trucks.length];
        boolean[] served = new boolean[instance.points];
        boolean[] skipped = new boolean[instance.points];
        int count = 0;
        for (Route route : plan.routes()) {
            int truck = spareTruck(instance, route.vehicleType(), used);
            int[] places = truck < 0 ? new int[0] : places(problem, instance.trucks[truck], route, served, skipped);
            if (places.length > 0) {
                used[truck]++;
                trucks[count] = truck;
                routes[count++] = places;
            }
        }
        Objective unknown = Objective.of(instance.points, plan.cost());
        return new Snapshot(Arrays.copyOf(trucks, count), Arrays.copyOf(routes, count), skipped, unknown);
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
                stops.add(new Stop.Visit(instance.network.place(places.get(i)).id(), walk.washed[i], compacted.get(i)));
            }
        }
        return stops;
    }

    /** The kind of the named type if it has a truck left, or else any kind that has, or -1. */
    private static int spareTruck(Instance instance, String type, int[] used) {
        int spare = -1;
        for (Truck truck : instance.trucks) {
            if (used[truck.index] < truck.count && (spare < 0 || truck.isCalled(type))) {
                spare = truck.index;
            }
        }
        return spare;
    }

    private static int[] places(SearchProblem problem, Truck truck, Route route, boolean[] served, boolean[] skipped) {
        Instance instance = problem.instance;
        int[] places = new int[route.stops().size()];
        int count = 0;
        int points = 0;
        for (Stop stop : route.stops()) {
            if (!(stop instanceof Stop.Visit visit)) {
                continue;
            }
            int place = instance.network.indexOf(visit.id());
            if (place >= instance.network.firstSite
                    && count - points < Journal.mostStopsALink(instance) * (points + 1)) {
                places[count++] = place;
            } else if (place >= 0
                    && place < instance.points
                    && !served[place]
                    && problem.eligibility.allows(truck, place)) {
                served[place] = true;
                skipped[place] = instance.rules.washes && !visit.wash() && !instance.mustWash[place];
                places[count++] = place;
                points++;
            }
        }
        return Arrays.copyOf(places, points == 0 ? 0 : count);
    }
}
