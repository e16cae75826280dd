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
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.VehicleType;

/**
 * What makes a route of one plan the same truck's as a route of another.
 *
 * @param day empty for a problem of one day
 * @param position its truck's number among those of that vehicle type, from 1
 */
public record Round(String day, String vehicleType, int position) {
    /** One for each of a plan's routes. */
    public static List<Round> of(Verdict verdict) {
        Plan.Builder plan = Plan.builder("");
        for (RouteTrace trace : verdict.routes()) {
            plan.addRoute(trace.route());
        }
        int[] numbers = plan.build().truckNumbers();
        List<Round> rounds = new ArrayList<>();
        for (int r = 0; r < numbers.length; r++) {
            Route route = verdict.routes().get(r).route();
            rounds.add(new Round(Objects.requireNonNullElse(route.day(), ""), route.vehicleType(), numbers[r]));
        }
        return rounds;
    }

    /**
     * The trucks that a plan needs: all that go out, where the problem tells them apart; otherwise as many of each
     * vehicle type as are out on its busiest day.
     */
    public static int trucksOf(Problem problem, Verdict verdict) {
        Map<List<String>, Integer> out = new HashMap<>();
        Set<String> trucks = new HashSet<>();
        for (Round round : of(verdict)) {
            List<String> fleet = List.of(round.day, round.vehicleType);
            out.put(fleet, out.getOrDefault(fleet, 0) + 1);
            trucks.add((problem.tellsTrucksApart() ? round.position : out.get(fleet)) + " " + round.vehicleType);
        }
        return trucks.size();
    }

    /** The truck's one name: the planner's own, or such as "narrow 2". */
    public String crew(Problem problem) {
        VehicleType type = problem.vehicleType(vehicleType).orElse(null);
        return type == null ? vehicleType + " " + position : type.truckName(position);
    }

    /** Such as "Mon · narrow 2". */
    public String title(Problem problem) {
        return (day.isEmpty() ? "" : day + " · ") + crew(problem);
    }
}
