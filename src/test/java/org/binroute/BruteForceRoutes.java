package org.binroute;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.model.Matrix;
import org.binroute.model.Overtime;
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
 * The cheapest route of one truck for each set of points and number of skipped washes. Times must be whole
 * numbers, and no detour a short cut. It tries every next stop, approach, wash and compaction, and drops a partial route only if another is no worse in every way.
 */
final class BruteForceRoutes {
    /** A set of points, one bit each, and how many of them are not washed. */
    record Work(int points, int skips) {}

    /** The route leaves out its breaks. */
    record Priced(Route route, double cost, double duration) {}

    private record Spot(Place place, String approach) {}

    private record Label(
            Spot at,
            Work work,
            double cost,
            double driven,
            double water,
            BruteForceCargo cargo,
            BruteForceTimes times,
            List<Stop> stops) {
        boolean dominates(Label other) {
            return cost <= other.cost
                    && driven <= other.driven
                    && water >= other.water
                    && work.skips <= other.work.skips
                    && cargo.isNoWorseThan(other.cargo)
                    && times.isNeverLaterThan(other.times);
        }
    }

    private record State(Spot at, int points) {}

    private final Problem problem;
    private final VehicleType truck;
    private final Washing washing;
    private final Map<State, List<Label>> undominated = new HashMap<>();
    private final Deque<Label> open = new ArrayDeque<>();
    private final Map<Work, List<Priced>> finished = new HashMap<>();

    private BruteForceRoutes(Problem problem, VehicleType truck) {
        this.problem = problem;
        this.truck = truck;
        washing = problem.washing().orElse(new Washing(0, 0));
    }

    static Map<Work, Priced> cheapest(Problem problem, VehicleType truck) {
        Map<Work, Priced> cheapest = new HashMap<>();
        efficient(problem, truck)
                .forEach((work, routes) ->
                        cheapest.put(work, Collections.min(routes, Comparator.comparingDouble(Priced::cost))));
        return cheapest;
    }

    /** Those that no other beats in both cost and duration. */
    static Map<Work, List<Priced>> efficient(Problem problem, VehicleType truck) {
        return new BruteForceRoutes(problem, truck).enumerate();
    }

    private Map<Work, List<Priced>> enumerate() {
        BruteForceCargo empty = new BruteForceCargo(problem.wasteTypes().size());
        BruteForceTimes start = BruteForceTimes.atDepot(truck, problem.longestRouteCost() > 0);
        offer(new Label(
                depot(truck.depot()), new Work(0, 0), truck.fixedCost(), 0, truck.tank(), empty, start, List.of()));
        while (!open.isEmpty()) {
            Label label = open.remove();
            if (labelsBeside(label).contains(label)) {
                returnHome(label);
                problem.separationSites().forEach(site -> unload(label, site));
                problem.waterStations().forEach(station -> refill(label, station));
                problem.points().forEach(point -> spots(point).forEach(spot -> serve(label, point, spot)));
            }
        }
        return finished;
    }

    private void serve(Label from, Point point, Spot spot) {
        int points = from.work.points | 1 << problem.points().indexOf(point);
        BruteForceCargo cargo = from.cargo.collect(point);
        if (points == from.work.points
                || !point.allowedVehicleTypes().orElse(List.of(truck.id())).contains(truck.id())
                || !cargo.fits(truck, problem.wasteDensity())
                || !isWithinDailyLimits(points)) {
            return;
        }
        BruteForceTimes arrivals = from.times.drive(drivingTime(from.at, spot));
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
                            spot,
                            work,
                            costAt(spot, from) + compactions * truck.compactionCost(),
                            drivenTo(spot, from),
                            water,
                            cargo.compact(set, truck),
                            arrivals.serve(point, extraTime),
                            then(from, stop(spot, wash, members(problem.wasteTypes(), set)))));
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

    // No detour is a short cut, so a facility is visited only where it changes something.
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
        for (Spot spot : spots(facility)) {
            BruteForceTimes times = from.times.drive(drivingTime(from.at, spot)).serve(facility, 0);
            List<Stop> stops = then(from, stop(spot, false, List.of()));
            double cost = costAt(spot, from) + price;
            offer(new Label(spot, from.work, cost, drivenTo(spot, from), water, cargo, times, stops));
        }
    }

    private void returnHome(Label from) {
        if (from.work.points == 0
                || !(from.cargo.isEmpty() || problem.separationSites().isEmpty())) {
            return;
        }
        Spot end = truck.openEnd() ? from.at : depot(truck.endDepot().orElse(truck.depot()));
        BruteForceTimes home = truck.openEnd() ? from.times : from.times.drive(drivingTime(from.at, end));
        if (home.isPossible() && drivenTo(end, from) <= truck.maxDistance()) {
            BruteForceTimes.Day day = home.shortestDay();
            Overtime overtime = truck.overtime().orElse(new Overtime(0, 0));
            double wages = day.duration() * truck.costPerTime()
                    + Math.max(0, day.duration() - overtime.after()) * overtime.costPerTime();
            Route route = new Route(truck.id(), day.departure(), from.stops);
            Priced found = new Priced(route, costAt(end, from) + wages, day.duration());
            List<Priced> rivals = finished.computeIfAbsent(from.work, work -> new ArrayList<>());
            if (rivals.stream().noneMatch(old -> old.cost <= found.cost && old.duration <= found.duration)) {
                rivals.add(found);
            }
        }
    }

    private void offer(Label label) {
        List<Label> rivals = labelsBeside(label);
        if (label.times.isPossible()
                && label.driven <= truck.maxDistance()
                && rivals.stream().noneMatch(rival -> rival.dominates(label))) {
            rivals.removeIf(label::dominates);
            rivals.add(label);
            open.add(label);
        }
    }

    private List<Label> labelsBeside(Label label) {
        return undominated.computeIfAbsent(new State(label.at, label.work.points), state -> new ArrayList<>());
    }

    private double costAt(Spot next, Label from) {
        return from.cost + distance(from.at, next) * truck.costPerDistance();
    }

    /** Stays 0 for a truck without a range, so that it does not keep labels apart. */
    private double drivenTo(Spot next, Label from) {
        return Double.isFinite(truck.maxDistance()) ? from.driven + distance(from.at, next) : 0;
    }

    private double distance(Spot from, Spot to) {
        Matrix matrix = problem.matrix(truck).orElse(null);
        if (matrix != null) {
            return from.equals(to) ? 0 : matrix.distance(matrix.indexOf(from.approach), matrix.indexOf(to.approach));
        }
        Position a = from.place.position().orElseThrow();
        Position b = to.place.position().orElseThrow();
        return Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y());
    }

    private double drivingTime(Spot from, Spot to) {
        Matrix matrix = problem.matrix(truck).filter(Matrix::hasDurations).orElse(null);
        double time = matrix == null
                ? distance(from, to)
                : matrix.duration(matrix.indexOf(from.approach), matrix.indexOf(to.approach));
        return time / truck.speedFactor();
    }

    private Spot depot(String id) {
        return new Spot(problem.place(id).orElseThrow(), id);
    }

    private static List<Spot> spots(Place place) {
        return place.approaches().stream().map(id -> new Spot(place, id)).toList();
    }

    private static Stop stop(Spot spot, boolean wash, List<String> compact) {
        return new Stop.Visit(spot.place.id(), wash, compact, spot.place.hasApproaches() ? spot.approach : null);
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
