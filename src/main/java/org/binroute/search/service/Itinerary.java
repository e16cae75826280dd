package org.binroute.search.service;

import java.util.ArrayList;
import java.util.List;
import org.binroute.model.Place;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.search.cost.RouteWalk;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.util.IntList;

/** Spells one route out for a plan, with its washes, compactions, approaches, breaks and departure. */
public final class Itinerary {
    private Itinerary() {}

    /** Takes the id of one of the truck's types, and a walk that has just followed the places. */
    public static Route of(Instance instance, Truck truck, String type, IntList places, RouteWalk walk) {
        double departure = truck.types.get(0).shift().open();
        int[] breaksDone = new int[places.size() + 2];
        if (instance.rules.timed) {
            Timetable.Schedule schedule = Timetable.of(truck, places, walk.stay, walk.departure, walk.time);
            breaksDone = schedule.breaksDone;
            if (schedule.departure > truck.opens) {
                departure = rounded(instance.windows.origin + schedule.departure);
            }
        }
        List<List<String>> compacted = compactions(instance, places, walk);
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
        return new Route(type, departure, stops, instance.problem.week().name(truck.day));
    }

    /** A departure that a deadline sets includes that deadline's room for rounding, which would read as 15.0000001. */
    private static double rounded(double time) {
        double round = Math.rint(time * 1e3) / 1e3;
        return Math.abs(time - round) < 1.5 * Truck.SLACK ? round : time;
    }

    /** By position: the waste types. */
    private static List<List<String>> compactions(Instance instance, IntList places, RouteWalk walk) {
        List<String> wasteTypes = instance.problem.wasteTypes();
        List<List<String>> compacted = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            compacted.add(new ArrayList<>());
        }
        for (int i = 0; i < walk.compactions.size(); i++) {
            int code = walk.compactions.get(i);
            compacted.get(code / wasteTypes.size()).add(wasteTypes.get(code % wasteTypes.size()));
        }
        return compacted;
    }
}
