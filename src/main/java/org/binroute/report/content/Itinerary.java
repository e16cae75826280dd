package org.binroute.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.binroute.check.RouteTrace;
import org.binroute.model.Overtime;
import org.binroute.model.Position;
import org.binroute.model.VehicleType;

/**
 * One truck's day, from leaving its depot to the end of its route.
 *
 * @param number the route's place among those of its day, from 1
 */
public record Itinerary(int number, VehicleType type, RouteTrace trace, List<Entry> entries) {
    /** Such as "Truck 2", or "Mon · Truck 2" in a week. */
    public String name() {
        return (day().isEmpty() ? "" : day() + " · ") + "Truck " + number;
    }

    /** The vehicle type, with the truck's own number where the plan gives one, as after a truck was taken off. */
    public String vehicle() {
        int truck = trace.route().truck();
        return truck > 0 ? type.id() + " no. " + truck : type.id();
    }

    /** Empty for a problem without days. */
    public String day() {
        return Objects.requireNonNullElse(trace.route().day(), "");
    }

    /** How much of its duration is paid as overtime. */
    public double overtime() {
        Overtime rule = type.overtime().orElse(null);
        return rule == null ? 0 : Math.max(0, trace.totals().duration() - rule.after());
    }

    /** The entries of each trip, in order. */
    public List<List<Entry>> trips() {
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
    public static List<Position> lineThrough(List<Entry> entries) {
        List<Position> line = new ArrayList<>();
        for (Entry entry : entries) {
            List<Position> leg = entry.leg().line();
            line.addAll(line.isEmpty() || leg.isEmpty() ? leg : leg.subList(1, leg.size()));
        }
        return line;
    }
}
