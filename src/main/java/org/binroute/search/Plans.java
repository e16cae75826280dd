package org.binroute.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Stop.Rest;
import org.binroute.model.Stop.Visit;
import org.binroute.model.Unserved;

/** Translates between the search's snapshots and the model's plans. */
public final class Plans {
    private Plans() {}

    /** Spells out compactions, washes, breaks and departures, and names what is left unserved and why. */
    public static Plan toPlan(Instance instance, Snapshot snapshot) {
        Plan.Builder plan = Plan.builder(instance.problem.name());
        double cost = 0;
        for (int r = 0; r < snapshot.routes.length; r++) {
            IntList stops = new IntList(snapshot.routes[r].length);
            for (int place : snapshot.routes[r]) {
                stops.add(place);
            }
            Truck truck = instance.trucks[snapshot.trucks[r]];
            Inspection inspection = new Inspection(instance, stops.size());
            inspection.inspect(truck, stops, snapshot.skipped);
            cost += inspection.cost;
            plan.addRoute(spellOut(instance, truck, stops, inspection));
        }
        return withUnserved(instance, plan.cost(cost).build());
    }

    /** The plan with a true reason for each point that is on none of its routes. */
    public static Plan withUnserved(Instance instance, Plan plan) {
        boolean[] served = new boolean[instance.network.size];
        for (Route route : plan.routes()) {
            for (Stop stop : route.stops()) {
                if (stop instanceof Visit visit && instance.network.indexOf(visit.id()) >= 0) {
                    served[instance.network.indexOf(visit.id())] = true;
                }
            }
        }
        List<Unserved> unserved = new ArrayList<>();
        for (Point point : instance.problem.points()) {
            int index = instance.network.indexOf(point.id());
            if (!served[index]) {
                unserved.add(new Unserved(point.id(), instance.eligibility.reason(index)));
            }
        }
        return plan.toBuilder().unserved(unserved).build();
    }

    /** Keeps what still makes sense of a plan that may be stale: known places, once each, on trucks that exist. */
    public static Snapshot toSnapshot(Instance instance, Plan plan) {
        int[] trucks = new int[plan.routes().size()];
        int[][] routes = new int[trucks.length][];
        int[] used = new int[instance.trucks.length];
        boolean[] served = new boolean[instance.points];
        boolean[] skipped = new boolean[instance.points];
        int count = 0;
        for (Route route : plan.routes()) {
            int truck = spareTruck(instance, route.vehicleType(), used);
            int[] places = truck < 0 ? new int[0] : places(instance, instance.trucks[truck], route, served, skipped);
            if (places.length > 0) {
                used[truck]++;
                trucks[count] = truck;
                routes[count++] = places;
            }
        }
        return new Snapshot(
                Arrays.copyOf(trucks, count), Arrays.copyOf(routes, count), skipped, plan.cost(), instance.points);
    }

    private static Route spellOut(Instance instance, Truck truck, IntList places, Inspection inspection) {
        List<List<String>> compacted = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            compacted.add(new ArrayList<>());
        }
        for (int i = 0; i < inspection.compactions.size(); i++) {
            int code = inspection.compactions.get(i);
            compacted
                    .get(code / instance.wasteTypes)
                    .add(instance.problem.wasteTypes().get(code % instance.wasteTypes));
        }
        int[] breaksDone = new int[places.size() + 2];
        inspection.timetable.breaksDone(places.size(), breaksDone);
        List<Stop> stops = new ArrayList<>();
        for (int i = 0; i <= places.size(); i++) {
            for (int rank = breaksDone[i]; rank < breaksDone[i + 1]; rank++) {
                stops.add(new Rest(truck.breakOrder[rank]));
            }
            if (i < places.size()) {
                stops.add(
                        new Visit(instance.network.place(places.get(i)).id(), inspection.washed[i], compacted.get(i)));
            }
        }
        double departure = instance.rules.timed ? Math.max(truck.opens, inspection.timetable.departure()) : truck.opens;
        return new Route(truck.type.id(), departure, stops);
    }

    /** The named type if it has a truck left, or else any type that has, or -1. */
    private static int spareTruck(Instance instance, String type, int[] used) {
        int spare = -1;
        for (Truck truck : instance.trucks) {
            if (used[truck.index] < truck.count && (spare < 0 || truck.type.id().equals(type))) {
                spare = truck.index;
            }
        }
        return spare;
    }

    private static int[] places(Instance instance, Truck truck, Route route, boolean[] served, boolean[] skipped) {
        int[] places = new int[route.stops().size()];
        int count = 0;
        int points = 0;
        for (Stop stop : route.stops()) {
            if (!(stop instanceof Visit visit)) {
                continue;
            }
            int place = instance.network.indexOf(visit.id());
            if (place >= instance.network.firstSite && count - points < Links.mostVisits(instance) * (points + 1)) {
                places[count++] = place;
            } else if (place >= 0
                    && place < instance.points
                    && !served[place]
                    && instance.eligibility.allows(truck, place)) {
                served[place] = true;
                skipped[place] = instance.rules.washes && !visit.wash() && !instance.mustWash[place];
                places[count++] = place;
                points++;
            }
        }
        return Arrays.copyOf(places, points == 0 ? 0 : count);
    }
}
