package org.binroute.importer.today;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.Stop;
import org.binroute.model.VehicleType;
import org.jspecify.annotations.Nullable;

/**
 * Drives one round as a crew would. It compacts when the next point would not fit, and unloads when even that would not
 * help; it takes water when the tank cannot wash the next point. Of the places that are open, it takes the least detour.
 */
final class Drive {
    private static final double TOLERANCE = 1e-7;

    private final Problem problem;
    private final VehicleType truck;
    private final Legs legs;
    private final double[] density;
    private final double[] load;
    private final double[] weight;
    private final boolean[] compacted;
    private final List<Place> places = new ArrayList<>();
    private final List<Stop.Visit> visits = new ArrayList<>();
    private double water;
    private double now;
    private int lastPoint;

    /** A visit to a point, with what it finds there. */
    @SuppressWarnings("ArrayRecordComponent")
    record Task(Point point, double[] waste, boolean wash) {}

    private Drive(Problem problem, VehicleType truck) {
        this.problem = problem;
        this.truck = truck;
        legs = new Legs(problem, truck);
        load = new double[problem.wasteTypes().size()];
        density = Arrays.copyOf(problem.wasteDensity(), load.length);
        weight = new double[load.length];
        compacted = new boolean[load.length];
        water = truck.tank();
        now = truck.shift().open();
        places.add(problem.place(truck.depot()).orElseThrow());
    }

    static List<Stop> stops(Problem problem, VehicleType truck, List<Task> tasks) {
        Drive drive = new Drive(problem, truck);
        tasks.forEach(drive::serve);
        return drive.finish();
    }

    private void serve(Task task) {
        Point point = task.point();
        makeRoom(task);
        double needed = task.wash() ? problem.washing().orElseThrow().waterPerWash() : 0;
        if (needed > water + TOLERANCE && water < truck.tank()) {
            nearest(problem.waterStations(), point).ifPresent(station -> {
                call(station, false);
                water = truck.tank();
            });
        }
        lastPoint = visits.size();
        call(point, task.wash());
        water -= needed;
        for (int type = 0; type < load.length; type++) {
            load[type] += task.waste()[type];
            weight[type] += task.waste()[type] * density[type];
        }
    }

    private void makeRoom(Task task) {
        double[] waste = task.waste();
        IntPredicate full = type -> load[type] > 0 && load[type] + waste[type] > truck.capacity(type) + TOLERANCE;
        IntPredicate compactable = type -> !compacted[type]
                && load[type] * truck.compactionRatio(type) + waste[type] <= truck.capacity(type) + TOLERANCE;
        double added = types().mapToDouble(type -> waste[type] * density[type]).sum();
        unload(full.and(compactable.negate()), task.point());
        unload(
                type -> weight[type] > 0 && Arrays.stream(weight).sum() + added > truck.payload() + TOLERANCE,
                task.point());
        types().filter(full.and(compactable)).forEach(this::compact);
    }

    private void compact(int type) {
        Stop.Visit last = visits.get(lastPoint);
        List<String> names = new ArrayList<>(last.compact());
        names.add(problem.wasteTypes().get(type));
        visits.set(lastPoint, new Stop.Visit(last.id(), last.wash(), names));
        compacted[type] = true;
        load[type] *= truck.compactionRatio(type);
        now += truck.compactionTime();
    }

    /** Calls at sites until no compartment is left that must be emptied and can be. */
    private void unload(IntPredicate due, @Nullable Place next) {
        while (true) {
            ToDoubleFunction<SeparationSite> emptied = site ->
                    types().filter(due).filter(type -> accepts(site, type)).count();
            double most = problem.separationSites().stream()
                    .mapToDouble(emptied)
                    .max()
                    .orElse(0);
            if (most == 0) {
                return;
            }
            SeparationSite site = nearest(
                            problem.separationSites().stream()
                                    .filter(each -> emptied.applyAsDouble(each) == most)
                                    .toList(),
                            next)
                    .orElseThrow();
            call(site, false);
            types().filter(type -> accepts(site, type)).forEach(type -> {
                load[type] = 0;
                weight[type] = 0;
                compacted[type] = false;
            });
        }
    }

    private boolean accepts(SeparationSite site, int type) {
        return site.accepts()
                .orElse(problem.wasteTypes())
                .contains(problem.wasteTypes().get(type));
    }

    private <P extends Place> Optional<P> nearest(List<P> facilities, @Nullable Place next) {
        return facilities.stream()
                .min(Comparator.<P, Boolean>comparing(place -> start(place).isEmpty())
                        .thenComparingDouble(place ->
                                legs.kilometres(here(), place) + (next == null ? 0 : legs.kilometres(place, next))));
    }

    /** When work at a place could start, leaving breaks aside; absent if it will have closed. */
    private OptionalDouble start(Place place) {
        double arrival = now + legs.minutes(here(), place);
        return place.timeWindows().isEmpty()
                ? OptionalDouble.of(arrival)
                : place.timeWindows().stream()
                        .filter(window -> arrival <= window.close())
                        .mapToDouble(window -> Math.max(arrival, window.open()))
                        .min();
    }

    private void call(Place place, boolean wash) {
        now = start(place).orElse(now + legs.minutes(here(), place));
        now += place instanceof Point point
                ? point.serviceTime() * truck.serviceTimeFactor() + (wash ? point.washTime() : 0)
                : place.serviceTime();
        places.add(place);
        visits.add(new Stop.Visit(place.id(), wash, List.of()));
    }

    private List<Stop> finish() {
        Place home = truck.openEnd()
                ? null
                : problem.place(truck.endDepot().orElse(truck.depot())).orElseThrow();
        unload(type -> load[type] > 0, home);
        if (home != null) {
            places.add(home);
        }
        List<String> approaches = legs.approaches(places);
        List<Stop> stops = new ArrayList<>();
        for (Stop.Visit visit : visits) {
            int at = stops.size() + 1;
            stops.add(new Stop.Visit(
                    visit.id(),
                    visit.wash(),
                    visit.compact(),
                    places.get(at).hasApproaches() ? approaches.get(at) : null));
        }
        return stops;
    }

    private Place here() {
        return places.get(places.size() - 1);
    }

    private IntStream types() {
        return IntStream.range(0, load.length);
    }
}
