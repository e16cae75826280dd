package org.binroute.model.roads;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.binroute.model.InputException;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;

/** Keeps the places on or behind part-time streets to the hours at which a truck can come and go. */
final class StreetHours {
    private final Problem problem;
    private final Collection<RoadProfile> profiles;
    private final Hours shifts;
    private final double slowestDriving;
    private final double slowestService;
    private final List<String> never = new ArrayList<>();
    private final Set<String> streets = new TreeSet<>();

    StreetHours(Problem problem, Collection<RoadProfile> profiles) {
        this.problem = problem;
        this.profiles = profiles;
        shifts = Hours.of(
                profiles.stream().flatMap(profile -> profile.shifts.stream()).toList());
        slowestDriving = most(type -> 1 / type.speedFactor());
        slowestService = most(VehicleType::serviceTimeFactor);
    }

    private double most(ToDoubleFunction<VehicleType> factor) {
        return problem.vehicleTypes().stream().mapToDouble(factor).max().orElse(1);
    }

    /** Cuts a place's own hours, given the minutes that the crew walks there. */
    void restrict(Place place, double walking, Place.Builder<?> builder) {
        Passage passage =
                profiles.stream().map(profile -> profile.passage(place)).reduce(Passage.FREE, Passage::and);
        Hours open = passage.hours(stay(place, walking), slowestDriving)
                .map(shifts::and)
                .orElse(shifts);
        if (open.equals(shifts)) {
            return;
        }
        Map<String, List<TimeWindow>> byDay = new LinkedHashMap<>();
        place.timeWindowsByDay()
                .ifPresent(own ->
                        own.forEach((day, hours) -> byDay.put(day, hours.isEmpty() ? hours : open.within(hours))));
        List<TimeWindow> windows = place.timeWindowsByDay().isPresent() ? List.of() : open.within(place.timeWindows());
        builder.timeWindows(windows).timeWindowsByDay(byDay.isEmpty() ? null : byDay);
        if (windows.isEmpty() && byDay.values().stream().allMatch(List::isEmpty)) {
            never.add(place.id());
            streets.addAll(passage.streets());
        }
    }

    private double stay(Place place, double walking) {
        return place instanceof Point point
                ? slowestService * (point.serviceTime() + walking)
                        + (problem.washing().isPresent() ? point.washTime() : 0)
                : place.serviceTime();
    }

    /** Throws {@link InputException} if some place has been left without hours. */
    void requireSomeForEach() {
        if (!never.isEmpty()) {
            throw new InputException("the map shuts the way to " + String.join(", ", never)
                    + (streets.isEmpty() ? "" : " (" + String.join(", ", streets) + ")")
                    + " at times, and no time within the trucks' shifts and their own hours is open on every day that is"
                    + " planned; give the trucks another shift or other days, name the plan's \"dates\" under \"travel\""
                    + " in the fleet file, or move these places or leave them out");
        }
    }
}
