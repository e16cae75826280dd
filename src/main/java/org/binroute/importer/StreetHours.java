package org.binroute.importer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Times;
import org.binroute.model.Depot;
import org.binroute.model.InputException;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.binroute.roads.graph.Hours;
import org.binroute.roads.graph.Passage;

/** Keeps the places on or behind part-time streets to the hours at which a truck can come and go. */
final class StreetHours {
    private StreetHours() {}

    /** The windows of those places, by id. Throws {@link InputException} if some place is left without any. */
    static Map<String, List<TimeWindow>> of(
            Problem problem, List<Place> places, Collection<RoadProfile> profiles, double timeFactor, Notes notes) {
        Hours shifts = Hours.of(
                profiles.stream().flatMap(profile -> profile.shifts.stream()).toList());
        double slowest = problem.vehicleTypes().stream()
                .mapToDouble(VehicleType::speedFactor)
                .min()
                .orElseThrow();
        Map<String, List<TimeWindow>> windows = new LinkedHashMap<>();
        List<String> never = new ArrayList<>();
        Set<String> streets = new TreeSet<>();
        for (Place place : places) {
            Passage passage =
                    profiles.stream().map(profile -> profile.passage(place)).reduce(Passage.FREE, Passage::and);
            Hours open = passage.hours(stay(place, problem), timeFactor / slowest)
                    .map(shifts::and)
                    .orElse(shifts);
            if (open.equals(shifts) || place instanceof Depot) {
                continue;
            }
            windows.put(place.id(), open.within(place.timeWindows()));
            if (open.within(place.timeWindows()).isEmpty()) {
                never.add(place.id());
                streets.addAll(passage.streets());
            }
        }
        if (!never.isEmpty()) {
            throw neverOpen(never, streets, shifts);
        }
        List<String> told = new ArrayList<>();
        windows.forEach((id, hours) -> told.add(id + " (" + Times.text(hours) + ")"));
        if (!told.isEmpty()) {
            notes.tell("Served only while the way to them is open: " + Notes.some(told));
        }
        return windows;
    }

    private static double stay(Place place, Problem problem) {
        double factor = problem.vehicleTypes().stream()
                .mapToDouble(VehicleType::serviceTimeFactor)
                .max()
                .orElseThrow();
        return place instanceof Point point
                ? factor * point.serviceTime() + (problem.washing().isPresent() ? point.washTime() : 0)
                : place.serviceTime();
    }

    private static InputException neverOpen(List<String> places, Set<String> streets, Hours shifts) {
        return new InputException("the map shuts the way to " + String.join(", ", places)
                + (streets.isEmpty() ? "" : " (" + Notes.some(List.copyOf(streets)) + ")")
                + " at times, and no time within " + Times.text(shifts.windows())
                + " and their own hours is open on every day that is planned; give the trucks another shift or other"
                + " days, name the plan's \"dates\" under \"travel\", or move these places or leave them out");
    }
}
