package org.binroute.study.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.VehicleType;

/** A truck that washes every point, and compacts, unloads and refills only when the next point forces it to. */
final class SimpleRoute {
    private final Problem problem;
    private final VehicleType truck;
    private final Place depot;
    private final List<Stop> stops = new ArrayList<>();
    private final double[] load;
    private final boolean[] compacted;
    private Place here;
    private double water;
    private double clock;

    SimpleRoute(Problem problem) {
        this.problem = problem;
        truck = problem.vehicleTypes().get(0);
        depot = problem.depots().get(0);
        load = new double[problem.wasteTypes().size()];
        compacted = new boolean[load.length];
        here = depot;
        water = truck.tank();
    }

    void serve(Point point) {
        makeRoomFor(point);
        boolean wash = problem.washing().isPresent();
        if (wash) {
            if (water < Generator.WATER_PER_WASH) {
                visit(onTheWay(problem.waterStations(), point), false);
                water = truck.tank();
            }
            water -= Generator.WATER_PER_WASH;
            clock += point.washTime();
        }
        visit(point, wash);
        Arrays.setAll(load, type -> load[type] + point.waste(type));
    }

    double durationIfFinished() {
        Place site = onTheWay(problem.separationSites(), depot);
        return clock + distance(here, site) + site.serviceTime() + distance(site, depot);
    }

    Route finish() {
        visit(onTheWay(problem.separationSites(), depot), false);
        return new Route(truck.id(), 0, stops);
    }

    private void makeRoomFor(Point point) {
        int[] full = IntStream.range(0, load.length)
                .filter(type -> load[type] + point.waste(type) > truck.capacity(type))
                .toArray();
        if (Arrays.stream(full).allMatch(type -> compactingHelps(type, point))) {
            Arrays.stream(full).forEach(this::compactAtLastPoint);
        } else {
            visit(onTheWay(problem.separationSites(), point), false);
            Arrays.fill(load, 0);
            Arrays.fill(compacted, false);
        }
    }

    private boolean compactingHelps(int type, Point point) {
        return !compacted[type] && load[type] * truck.compactionRatio(type) + point.waste(type) <= truck.capacity(type);
    }

    private void compactAtLastPoint(int type) {
        Stop.Visit last = (Stop.Visit) stops.get(stops.size() - 1);
        List<String> types = new ArrayList<>(last.compact());
        types.add(problem.wasteTypes().get(type));
        stops.set(stops.size() - 1, new Stop.Visit(last.id(), last.wash(), types));
        load[type] *= truck.compactionRatio(type);
        compacted[type] = true;
        clock += truck.compactionTime();
    }

    private void visit(Place place, boolean wash) {
        stops.add(new Stop.Visit(place.id(), wash, List.of()));
        clock += distance(here, place) + place.serviceTime();
        here = place;
    }

    private Place onTheWay(List<? extends Place> choices, Place next) {
        return Collections.min(choices, Comparator.comparingDouble(via -> distance(here, via) + distance(via, next)));
    }

    private static double distance(Place from, Place to) {
        return Town.distance(from.position().orElseThrow(), to.position().orElseThrow());
    }
}
