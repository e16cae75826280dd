package org.binroute.replan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.binroute.model.Limits;
import org.binroute.model.Lock;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.SeparationSite;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;
import org.binroute.model.WaterStation;
import org.binroute.search.data.SideConstraints;
import org.binroute.search.data.TruckState;

/**
 * What is left of a day, as a problem of one day: some of its points, and some of its trucks. No place opens before
 * now, so nothing can come before the point that stands for a truck's past.
 */
final class RemainingProblem {
    /** For a place that must stay in the problem although it has closed. */
    private static final List<TimeWindow> SHUT = List.of(new TimeWindow(0, 0));

    final Problem problem;

    private final Day day;
    private final Problem whole;
    private final Map<String, Crew> crews = new LinkedHashMap<>();
    private final Map<String, TruckState> states = new HashMap<>();
    private final Map<String, Set<String>> usualCrews = new HashMap<>();

    /** The crews that are out, or go out on other days. */
    private final Set<String> owned = new HashSet<>();

    /** Takes the locks to keep, and how many points may still be left unwashed. */
    RemainingProblem(
            Day day, Whereabouts whereabouts, List<Crew> fleet, List<Point> points, List<Lock> locks, int skips) {
        this.day = day;
        whole = day.problem;
        for (Crew crew : fleet) {
            crews.put(crew.id(), crew);
            if (crew instanceof Runner runner) {
                states.put(crew.id(), runner.state());
                owned.add(crew.id());
            }
        }
        noteOtherDays();
        Set<String> left = new HashSet<>();
        points.forEach(point -> left.add(point.id()));
        RemainingLocks kept = new RemainingLocks(day, fleet, locks, left);
        Problem.Builder rest = whereabouts
                .roads()
                .days(List.of())
                .locks(kept.locks)
                .crewChangeCost(usualCrews.isEmpty() ? 0 : whole.crewChangeCost())
                .washing(whole.washing()
                        .map(washing -> new Washing(washing.waterPerWash(), Math.max(0, skips)))
                        .orElse(null))
                .vehicleTypes(vehicleTypes())
                .separationSites(sites())
                .waterStations(stations())
                .points(points.stream().map(point -> point(point, kept)).toList());
        int highest = points.stream().mapToInt(Point::priority).max().orElse(0);
        for (Crew crew : fleet) {
            if (crew instanceof Runner runner) {
                rest.addDepot(whereabouts.depot(runner))
                        .addPoint(whereabouts
                                .point(runner)
                                .mustWash(whole.washing().isPresent())
                                .priority(Math.max(highest, highest + 1))
                                .build());
            }
        }
        problem = rest.build();
    }

    /** For a search with no limit on moves. */
    SideConstraints side() {
        return new SideConstraints(false, null, 0, states, usualCrews);
    }

    Crew crew(Route found) {
        return Objects.requireNonNull(crews.get(found.vehicleType()));
    }

    /** A place's hours from now on; empty if it has closed. */
    static List<TimeWindow> hoursLeft(Day day, Place place) {
        double now = Math.min(day.asOf.time(), Limits.MAX_MAGNITUDE);
        List<TimeWindow> left = new ArrayList<>();
        for (TimeWindow window : place.hoursOn(day.asOf.day())) {
            if (window.close() >= now) {
                left.add(new TimeWindow(Math.max(now, window.open()), window.close()));
            }
        }
        return left;
    }

    private void noteOtherDays() {
        Map<List<Object>, String> ids = new HashMap<>();
        crews.values()
                .forEach(
                        crew -> ids.put(List.of(crew.type().id(), crew.numbers().get(0)), crew.id()));
        for (int r = 0; r < day.numbers.length; r++) {
            Route route = day.plan.routes().get(r);
            if (!day.pasts.containsKey(r)) {
                String crew = ids.getOrDefault(List.of(route.vehicleType(), day.numbers[r]), "");
                owned.add(crew);
                for (String point :
                        whole.crewChangeCost() > 0 ? Routes.points(whole, List.of(route)) : Set.<String>of()) {
                    usualCrews.computeIfAbsent(point, key -> new HashSet<>()).add(crew);
                }
            }
        }
    }

    /** A problem needs one, if only of no trucks. */
    private List<VehicleType> vehicleTypes() {
        List<VehicleType> types = new ArrayList<>();
        for (Crew crew : crews.values()) {
            VehicleType type = crew.type();
            types.add(plain(crew.remaining())
                    .id(crew.id())
                    .count(crew.numbers().size())
                    .fixedCost(type.fixedCost() + (owned.contains(crew.id()) ? 0 : type.ownershipCost()))
                    .build());
        }
        return types.isEmpty()
                ? List.of(
                        plain(whole.vehicleTypes().get(0).toBuilder()).count(0).build())
                : types;
    }

    private static VehicleType.Builder plain(VehicleType.Builder type) {
        return type.days(null).names(List.of()).ownershipCost(0);
    }

    /** Without any site, trucks would take their loads home. */
    private List<SeparationSite> sites() {
        List<SeparationSite> open = whole.separationSites().stream()
                .filter(site -> !hoursLeft(day, site).isEmpty())
                .toList();
        return (open.isEmpty() ? whole.separationSites() : open)
                .stream().map(site -> withHours(site.toBuilder(), site).build()).toList();
    }

    private List<WaterStation> stations() {
        return whole.waterStations().stream()
                .filter(station -> !hoursLeft(day, station).isEmpty())
                .map(station -> withHours(station.toBuilder(), station).build())
                .toList();
    }

    private Point point(Point point, RemainingLocks locks) {
        double[] waste = new double[whole.wasteTypes().size()];
        for (int k = 0; k < waste.length; k++) {
            waste[k] = whole.week().waste(point, day.pattern(point.id()), day.index, k);
        }
        List<String> types = point.allowedVehicleTypes().orElse(null);
        List<String> allowed = new ArrayList<>();
        for (Crew crew : crews.values()) {
            if ((types == null || types.contains(crew.type().id()))
                    && locks.allow(crew, point.id())
                    && !(crew instanceof Runner runner && !runner.canTake(waste))) {
                allowed.add(crew.id());
            }
        }
        return withHours(point.toBuilder(), point)
                .waste(waste)
                .wastePerDay()
                .binCapacity()
                .patterns(null)
                .frequency(null)
                .washFrequency(0)
                .mustWash(day.isDueAWash(point))
                .allowedVehicleTypes(allowed.size() == crews.size() ? null : allowed)
                .build();
    }

    /** Hours slow the search down, so none are added where no truck is under way. */
    private <B extends Place.Builder<B>> B withHours(B builder, Place place) {
        List<TimeWindow> hours = hoursLeft(day, place);
        return states.isEmpty() && !place.hasHours()
                ? builder
                : builder.timeWindowsByDay(null).timeWindows(hours.isEmpty() ? SHUT : hours);
    }
}
