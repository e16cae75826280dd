package org.binroute;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.SeparationSite;
import org.binroute.model.Stop;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;
import org.binroute.model.WaterStation;

/**
 * The cheapest route of one truck for each set of points and number of skipped washes, on a Manhattan grid at speed 1.
 * It tries every next stop, wash and compaction, and drops a partial route only if another is no worse in every way.
 */
final class BruteForceRoutes {
    /** A set of points, one bit each, and how many of them are not washed. */
    record Work(int points, int skips) {}

    /** The route leaves out its breaks. */
    record Priced(Route route, double cost) {}

    private record Label(
            Place at,
            Work work,
            double cost,
            double water,
            BruteForceCargo cargo,
            BruteForceTimes times,
            List<Stop> stops) {
        boolean dominates(Label other) {
            return cost <= other.cost
                    && water >= other.water
                    && work.skips <= other.work.skips
                    && cargo.isNoWorseThan(other.cargo)
                    && times.isNeverLaterThan(other.times);
        }
    }

    private record State(Place at, int points) {}

    private final Problem problem;
    private final VehicleType truck;
    private final Place depot;
    private final Washing washing;
    private final Map<State, List<Label>> undominated = new HashMap<>();
    private final Deque<Label> open = new ArrayDeque<>();
    private final Map<Work, Priced> cheapest = new HashMap<>();

    private BruteForceRoutes(Problem problem, VehicleType truck) {
        this.problem = problem;
        this.truck = truck;
        depot = problem.place(truck.depot()).orElseThrow();
        washing = problem.washing().orElse(new Washing(0, 0));
    }

    static Map<Work, Priced> cheapest(Problem problem, VehicleType truck) {
        return new BruteForceRoutes(problem, truck).enumerate();
    }

    private Map<Work, Priced> enumerate() {
        BruteForceCargo empty = new BruteForceCargo(problem.wasteTypes().size());
        BruteForceTimes start = BruteForceTimes.atDepot(truck);
        offer(new Label(depot, new Work(0, 0), truck.fixedCost(), truck.tank(), empty, start, List.of()));
        while (!open.isEmpty()) {
            Label label = open.remove();
            if (labelsBeside(label).contains(label)) {
                returnHome(label);
                problem.separationSites().forEach(site -> unload(label, site));
                problem.waterStations().forEach(station -> refill(label, station));
                IntStream.range(0, problem.points().size()).forEach(point -> serve(label, point));
            }
        }
        return cheapest;
    }

    private void serve(Label from, int index) {
        Point point = problem.points().get(index);
        int points = from.work.points | 1 << index;
        BruteForceCargo cargo = from.cargo.collect(point);
        if (points == from.work.points
                || !point.allowedVehicleTypes().orElse(List.of(truck.id())).contains(truck.id())
                || !cargo.fits(truck, problem.wasteDensity())
                || !isWithinDailyLimits(points)) {
            return;
        }
        BruteForceTimes arrivals = from.times.drive(distance(from.at, point));
        boolean washes = problem.washing().isPresent();
        for (boolean wash : washes ? point.mustWash() ? List.of(true) : List.of(true, false) : List.of(false)) {
            Work work = new Work(points, from.work.skips + (washes && !wash ? 1 : 0));
            double water = from.water - (wash ? washing.waterPerWash() : 0);
            int compactable = cargo.compactable(truck);
            for (int set = 0; set <= compactable && water >= 0 && work.skips <= washing.maxUnwashed(); set++) {
                if ((set & ~compactable) == 0) {
                    int compactions = Integer.bitCount(set);
                    double extraTime = compactions * truck.compactionTime() + (wash ? point.washTime() : 0);
                    offer(new Label(
                            point,
                            work,
                            costAt(point, from) + compactions * truck.compactionCost(),
                            water,
                            cargo.compact(set, truck),
                            arrivals.serve(point, extraTime),
                            then(from, new Stop.Visit(point.id(), wash, members(problem.wasteTypes(), set)))));
                }
            }
        }
    }

    private boolean isWithinDailyLimits(int points) {
        double waste = members(problem.points(), points).stream()
                .flatMapToDouble(point -> DoubleStream.of(point.waste()))
                .sum();
        return Integer.bitCount(points) <= truck.maxPoints() && waste <= truck.maxDailyLoad();
    }

    // On a grid no detour is a short cut, so a facility is visited only where it changes something.
    private void unload(Label from, SeparationSite site) {
        BruteForceCargo cargo = from.cargo.unload(site, problem);
        if (!from.cargo.isNoWorseThan(cargo)) {
            callAt(site, from, 0, from.water, cargo);
        }
    }

    private void refill(Label from, WaterStation station) {
        if (from.water < truck.tank()) {
            callAt(station, from, station.refillCost(), truck.tank(), from.cargo);
        }
    }

    private void callAt(Place facility, Label from, double price, double water, BruteForceCargo cargo) {
        BruteForceTimes times = from.times.drive(distance(from.at, facility)).serve(facility, 0);
        List<Stop> stops = then(from, new Stop.Visit(facility.id()));
        offer(new Label(facility, from.work, costAt(facility, from) + price, water, cargo, times, stops));
    }

    private void returnHome(Label from) {
        if (from.work.points == 0
                || !(from.cargo.isEmpty() || problem.separationSites().isEmpty())) {
            return;
        }
        BruteForceTimes home = from.times.drive(distance(from.at, depot));
        if (home.isPossible()) {
            BruteForceTimes.Day day = home.shortestDay();
            Priced priced = new Priced(
                    new Route(truck.id(), day.departure(), from.stops),
                    costAt(depot, from) + day.duration() * truck.costPerTime());
            cheapest.merge(from.work, priced, (old, found) -> found.cost < old.cost ? found : old);
        }
    }

    private void offer(Label label) {
        List<Label> rivals = labelsBeside(label);
        if (label.times.isPossible() && rivals.stream().noneMatch(rival -> rival.dominates(label))) {
            rivals.removeIf(label::dominates);
            rivals.add(label);
            open.add(label);
        }
    }

    private List<Label> labelsBeside(Label label) {
        return undominated.computeIfAbsent(new State(label.at, label.work.points), state -> new ArrayList<>());
    }

    private double costAt(Place next, Label from) {
        return from.cost + distance(from.at, next) * truck.costPerDistance();
    }

    private static double distance(Place from, Place to) {
        Position a = from.position().orElseThrow();
        Position b = to.position().orElseThrow();
        return Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y());
    }

    private static List<Stop> then(Label from, Stop stop) {
        return Stream.concat(from.stops.stream(), Stream.of(stop)).toList();
    }

    private static <T> List<T> members(List<T> all, int set) {
        return IntStream.range(0, all.size())
                .filter(index -> (set >> index & 1) == 1)
                .mapToObj(all::get)
                .toList();
    }
}
