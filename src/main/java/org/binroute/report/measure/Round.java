package org.binroute.report.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.binroute.check.RouteTrace;
import org.binroute.check.Verdict;

/**
 * What makes a route of one plan the same truck's as a route of another.
 *
 * @param day empty for a problem of one day
 * @param position its place among that day's routes of that vehicle type, from 1
 */
public record Round(String day, String vehicleType, int position) {
    /** One for each of a plan's routes. */
    public static List<Round> of(Verdict verdict) {
        Map<List<String>, Integer> counts = new HashMap<>();
        List<Round> rounds = new ArrayList<>();
        for (RouteTrace trace : verdict.routes()) {
            String day = Objects.requireNonNullElse(trace.route().day(), "");
            String type = trace.route().vehicleType();
            int position = counts.getOrDefault(List.of(day, type), 0) + 1;
            counts.put(List.of(day, type), position);
            rounds.add(new Round(day, type, position));
        }
        return rounds;
    }

    /** The trucks that a plan needs: of each vehicle type, as many as are out on its busiest day. */
    public static int trucksOf(Verdict verdict) {
        Set<String> trucks = new HashSet<>();
        for (Round round : of(verdict)) {
            trucks.add(round.position + " " + round.vehicleType);
        }
        return trucks.size();
    }

    /** Such as "Mon narrow 2". */
    public String label() {
        return (day.isEmpty() ? "" : day + " ") + vehicleType + " " + position;
    }
}
