package org.binroute.exact.instance;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binroute.model.InputException;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;

/** The rules that proofs and the MILP cover. */
public final class CoreRules {
    private static final String COVERED = "; it takes one day and one vehicle type, with compartments, compaction,"
            + " sites, washing, refills, maxDuration and costs for distance and trucks";

    private CoreRules() {}

    /** Throws an {@link InputException} that names each other rule of the problem and where it is first used. */
    public static void require(Problem problem) {
        Map<String, String> used = new LinkedHashMap<>();
        List<VehicleType> trucks = problem.vehicleTypes();
        if (trucks.size() > 1) {
            used.put("several vehicleTypes", trucks.get(1).id());
        }
        for (VehicleType truck : trucks) {
            rulesOf(truck).forEach(rule -> used.putIfAbsent(rule, truck.id()));
        }
        List<Place> stops = Stream.of(problem.points(), problem.separationSites(), problem.waterStations())
                .<Place>flatMap(List::stream)
                .toList();
        note(used, "timeWindows", stops, Place::hasHours);
        note(
                used,
                "accepts",
                problem.separationSites(),
                site -> site.accepts()
                        .filter(types -> !types.containsAll(problem.wasteTypes()))
                        .isPresent());
        note(
                used,
                "allowedVehicleTypes",
                problem.points(),
                point -> point.allowedVehicleTypes()
                        .filter(ids -> trucks.stream().anyMatch(truck -> !ids.contains(truck.id())))
                        .isPresent());
        notePlannerRules(used, problem, stops);
        if (!used.isEmpty()) {
            throw new InputException(used.entrySet().stream()
                    .map(rule -> rule.getKey() + " (" + rule.getValue() + ")")
                    .collect(Collectors.joining(
                            ", ", "exact covers the core rules only, and this problem uses ", COVERED)));
        }
    }

    private static void notePlannerRules(Map<String, String> used, Problem problem, List<Place> stops) {
        List<Point> points = problem.points();
        note(used, "approaches", stops, Place::hasApproaches);
        if (points.stream().mapToInt(Point::priority).distinct().count() > 1) {
            note(used, "priority", points, point -> point.priority() != 0);
        }
        note(used, "skipCost", points, point -> point.skipCost().isPresent());
        note(used, "washFrequency", points, point -> point.washFrequency() > 0);
        if (problem.longestRouteCost() != 0) {
            used.put("longestRouteCost", problem.name());
        }
        if (problem.network().isPresent()) {
            used.put("network", problem.name());
        }
        if (!problem.locks().isEmpty()) {
            used.put("locks", problem.locks().get(0).points().get(0));
        }
        if (!problem.days().isEmpty()) {
            used.put("days", problem.name());
        }
    }

    private static List<String> rulesOf(VehicleType truck) {
        return Stream.of(
                        Map.entry("shift", !truck.shift().equals(TimeWindow.ALWAYS)),
                        Map.entry("costPerTime", truck.costPerTime() != 0),
                        Map.entry("ownershipCost", truck.ownershipCost() != 0),
                        Map.entry("breaks", !truck.breaks().isEmpty()),
                        Map.entry("payload", Double.isFinite(truck.payload())),
                        Map.entry("maxPoints", truck.maxPoints() != Integer.MAX_VALUE),
                        Map.entry("maxDailyLoad", Double.isFinite(truck.maxDailyLoad())),
                        Map.entry("profile", truck.profile().isPresent()),
                        Map.entry(
                                "endDepot",
                                !truck.endDepot().orElse(truck.depot()).equals(truck.depot())),
                        Map.entry("openEnd", truck.openEnd()),
                        Map.entry("maxDistance", Double.isFinite(truck.maxDistance())),
                        Map.entry("overtime", truck.overtime().isPresent()),
                        Map.entry("speedFactor", truck.speedFactor() != 1),
                        Map.entry("serviceTimeFactor", truck.serviceTimeFactor() != 1))
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static <P extends Place> void note(
            Map<String, String> used, String rule, List<P> places, Predicate<P> uses) {
        places.stream().filter(uses).findFirst().ifPresent(place -> used.put(rule, place.id()));
    }
}
