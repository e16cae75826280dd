package org.binroute.report.content;

import java.util.ArrayList;
import java.util.List;
import org.binroute.check.RouteTrace;
import org.binroute.model.Overtime;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.report.measure.Round;

/**
 * One truck's day, from leaving its depot to the end of its route.
 *
 * @param index the route's place in the plan, from 1
 * @param number its place among those of its day, from 1
 * @param crew the truck's name
 * @param title the same with its day, such as "Mon · North"
 */
public record Itinerary(
        int index,
        int number,
        Round round,
        String crew,
        String title,
        VehicleType type,
        RouteTrace trace,
        List<Entry> entries) {
    /** Empty for a problem without days. */
    public String day() {
        return round.day();
    }

    /** Whether washing is the rule on a route, so that its sheet need only name the exceptions. */
    public static boolean washesMost(Problem problem, RouteTrace trace) {
        return problem.washing().isPresent()
                && 2 * trace.totals().unwashed() < trace.totals().points();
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

    /** Groups consecutive entries into the rows of a driver's sheet, a street a row. */
    public static List<List<Entry>> rowsOf(List<Entry> entries) {
        List<List<Entry>> rows = new ArrayList<>();
        for (int index = 0; index < entries.size(); index++) {
            if (index == 0 || !entries.get(index).continues(entries.get(index - 1))) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).add(entries.get(index));
        }
        return rows;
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
