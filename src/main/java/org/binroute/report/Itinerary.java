package org.binroute.report;

import java.util.ArrayList;
import java.util.List;
import org.binroute.check.RouteTrace;
import org.binroute.model.Position;
import org.binroute.model.VehicleType;

/**
 * One truck's day, from leaving its depot to coming back.
 *
 * @param number the route's place in the plan, from 1, as the checker counts it
 */
record Itinerary(int number, VehicleType type, RouteTrace trace, List<Entry> entries) {
    String name() {
        return "Truck " + number;
    }

    /** The entries of each trip, in order. */
    List<List<Entry>> trips() {
        List<List<Entry>> trips = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.trip() > trips.size()) {
                trips.add(new ArrayList<>());
            }
            trips.get(entry.trip() - 1).add(entry);
        }
        return trips;
    }

    /** The legs to consecutive entries, joined into one line. */
    static List<Position> lineThrough(List<Entry> entries) {
        List<Position> line = new ArrayList<>();
        for (Entry entry : entries) {
            List<Position> leg = entry.leg().line();
            line.addAll(line.isEmpty() || leg.isEmpty() ? leg : leg.subList(1, leg.size()));
        }
        return line;
    }
}
