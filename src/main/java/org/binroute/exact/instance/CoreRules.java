package org.binroute.exact.instance;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binroute.model.InputException;
import org.binroute.model.Place;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;

/** The rules that proofs and the MILP cover. */
public final class CoreRules {
    private CoreRules() {}

    /** Throws an {@link InputException} that names each street rule of the problem and where it is first used. */
    public static void require(Problem problem) {
        Map<String, String> used = new LinkedHashMap<>();
        List<VehicleType> trucks = problem.vehicleTypes();
        if (trucks.size() > 1) {
            used.put("several vehicleTypes", trucks.get(1).id());
        }
        for (VehicleType truck : trucks) {
            streetRulesOf(truck).forEach(rule -> used.putIfAbsent(rule, truck.id()));
        }
        List<Place> stops = Stream.of(problem.points(), problem.separationSites(), problem.waterStations())
                .<Place>flatMap(List::stream)
                .toList();
        note(used, "timeWindows", stops, stop -> !stop.timeWindows().isEmpty());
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
        if (!used.isEmpty()) {
            throw new InputException(used.entrySet().stream()
                    .map(rule -> rule.getKey() + " (" + rule.getValue() + ")")
                    .collect(Collectors.joining(", ", "exact covers the core rules only, and this problem uses ", "")));
        }
    }

    private static List<String> streetRulesOf(VehicleType truck) {
        return Stream.of(
                        Map.entry("shift", !truck.shift().equals(TimeWindow.ALWAYS)),
                        Map.entry("costPerTime", truck.costPerTime() != 0),
                        Map.entry("breaks", !truck.breaks().isEmpty()),
                        Map.entry("payload", Double.isFinite(truck.payload())),
                        Map.entry("maxPoints", truck.maxPoints() != Integer.MAX_VALUE),
                        Map.entry("maxDailyLoad", Double.isFinite(truck.maxDailyLoad())))
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static <P extends Place> void note(
            Map<String, String> used, String rule, List<P> places, Predicate<P> uses) {
        places.stream().filter(uses).findFirst().ifPresent(place -> used.put(rule, place.id()));
    }
}
