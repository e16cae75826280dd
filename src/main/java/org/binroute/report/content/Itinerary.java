package org.binroute.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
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
 * @param past in a day under way, how many of the entries the truck has set off for
 * @param done how many of them are over
 */
public record Itinerary(
        int index,
        int number,
        Round round,
        String crew,
        String title,
        VehicleType type,
        RouteTrace trace,
        List<Entry> entries,
        int past,
        int done) {
    /** Empty for a problem without days. */
    public String day() {
        return round.day();
    }

    /** What a crew's sheet holds: the entries from the present stop on. */
    public List<Entry> ahead() {
        return entries.subList(done, entries.size());
    }

    public Entry last() {
        return entries.get(entries.size() - 1);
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

    /** Groups consecutive entries by trip. */
    public static List<List<Entry>> tripsOf(List<Entry> entries) {
        return grouped(entries, (before, entry) -> entry.trip() == before.trip());
    }

    /** Groups consecutive entries into the rows of a driver's sheet, a street a row. */
    public static List<List<Entry>> rowsOf(List<Entry> entries) {
        return grouped(entries, (before, entry) -> entry.continues(before));
    }

    static List<List<Entry>> grouped(List<Entry> entries, BiPredicate<Entry, Entry> together) {
        List<List<Entry>> groups = new ArrayList<>();
        for (int index = 0; index < entries.size(); index++) {
            if (index == 0 || !together.test(entries.get(index - 1), entries.get(index))) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(entries.get(index));
        }
        return groups;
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
