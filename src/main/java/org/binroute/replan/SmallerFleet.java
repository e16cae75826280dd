package org.binroute.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.binroute.model.InputException;
import org.binroute.model.Lock;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.VehicleType;

/** A problem with no other trucks than a plan uses, less some of those. They are numbered anew, without gaps. */
public final class SmallerFleet {
    public final Problem problem;

    /** The plan in that problem. The routes of the trucks that have gone have no truck. */
    public final Plan today;

    /** The points of those trucks, which must move. */
    public final int leastMoves;

    /** By type: the former number of each truck. */
    private final Map<String, List<Integer>> kept = new HashMap<>();

    private record Truck(String type, int number) {}

    private SmallerFleet(Problem whole, Plan plan, Map<Truck, Set<String>> fleet, List<Truck> gone) {
        List<VehicleType> types = new ArrayList<>();
        for (VehicleType type : whole.vehicleTypes()) {
            List<Integer> numbers = fleet.keySet().stream()
                    .filter(truck -> truck.type.equals(type.id()) && !gone.contains(truck))
                    .map(Truck::number)
                    .sorted()
                    .limit(type.count())
                    .toList();
            kept.put(type.id(), numbers);
            types.add(type.toBuilder().names(List.of()).count(numbers.size()).build());
        }
        List<Lock> locks = new ArrayList<>();
        for (Lock lock : whole.locks()) {
            locks.add(lock.truck() == 0 ? lock : lock.withTruck(lock.vehicleType(), number(truck(lock))));
        }
        problem = whole.toBuilder().vehicleTypes(types).locks(locks).build();
        List<Route> routes = new ArrayList<>();
        int[] numbers = plan.truckNumbers();
        for (int r = 0; r < numbers.length; r++) {
            Route route = plan.routes().get(r);
            int number = number(new Truck(route.vehicleType(), numbers[r]));
            routes.add(
                    number > 0 ? route.withTruck(number) : new Route(Routes.NO_TRUCK, 0, route.stops(), route.day()));
        }
        today = plan.toBuilder().routes(routes).build();
        Set<String> moved = new HashSet<>();
        gone.forEach(truck -> moved.addAll(fleet.getOrDefault(truck, Set.of())));
        leastMoves = moved.size();
    }

    /**
     * The most promising ways to do with so many trucks fewer, by the points that must move: the first few, and the
     * first for each type. A truck that a lock names stays.
     */
    public static List<SmallerFleet> choices(Problem problem, Plan plan, int fewer, int few) {
        Map<Truck, Set<String>> fleet = trucks(problem, plan);
        List<Truck> free = new ArrayList<>(fleet.keySet());
        int used = free.size();
        for (Lock lock : problem.locks()) {
            if (lock.truck() > 0) {
                free.remove(truck(lock));
                fleet.putIfAbsent(truck(lock), Set.of());
            }
        }
        if (fewer >= used || fewer > free.size()) {
            throw new InputException("cannot do with " + fewer + " fewer: the start plan uses " + used
                    + (used == 1 ? " truck" : " trucks")
                    + (free.size() < used ? ", and locks name " + (used - free.size()) + " of them" : ""));
        }
        free.sort(Comparator.comparingInt(
                truck -> fleet.getOrDefault(truck, Set.of()).size()));
        List<SmallerFleet> choices = new ArrayList<>();
        Set<String> types = new HashSet<>();
        for (Truck last : free.subList(fewer - 1, free.size())) {
            if (types.add(last.type) || choices.size() < few) {
                List<Truck> gone = new ArrayList<>(free.subList(0, fewer - 1));
                gone.add(last);
                choices.add(new SmallerFleet(problem, plan, fleet, gone));
            }
        }
        return choices;
    }

    /** How many points a plan of this problem serves with other trucks or on other days than today's. */
    public int moves(Plan plan) {
        Map<String, Set<List<Object>>> before = visits(today);
        Map<String, Set<List<Object>>> after = visits(plan);
        after.entrySet()
                .removeIf(point -> point.getValue().equals(before.getOrDefault(point.getKey(), point.getValue())));
        return after.size();
    }

    /** A plan of this problem, with the numbers that its trucks have in the whole one. */
    public Plan whole(Plan plan) {
        List<Route> routes = new ArrayList<>();
        int[] numbers = plan.truckNumbers();
        for (int r = 0; r < numbers.length; r++) {
            Route route = plan.routes().get(r);
            routes.add(route.withTruck(
                    kept.getOrDefault(route.vehicleType(), List.of()).get(numbers[r] - 1)));
        }
        return plan.toBuilder().routes(Routes.plainlyNumbered(routes)).build();
    }

    private Map<String, Set<List<Object>>> visits(Plan plan) {
        Map<String, Set<List<Object>>> visits = new HashMap<>();
        int[] numbers = plan.truckNumbers();
        for (int r = 0; r < numbers.length; r++) {
            Route route = plan.routes().get(r);
            for (String point : Routes.points(problem, List.of(route))) {
                visits.computeIfAbsent(point, key -> new HashSet<>())
                        .add(Arrays.asList(route.day(), route.vehicleType(), numbers[r]));
            }
        }
        return visits;
    }

    /** With the points that each serves. */
    private static Map<Truck, Set<String>> trucks(Problem problem, Plan plan) {
        Map<Truck, Set<String>> trucks = new LinkedHashMap<>();
        int[] numbers = plan.truckNumbers();
        for (int r = 0; r < numbers.length; r++) {
            Route route = plan.routes().get(r);
            trucks.computeIfAbsent(new Truck(route.vehicleType(), numbers[r]), key -> new TreeSet<>())
                    .addAll(Routes.points(problem, List.of(route)));
        }
        trucks.values().removeIf(Set::isEmpty);
        return trucks;
    }

    /** 0 for a truck that has gone. */
    private int number(Truck truck) {
        return kept.getOrDefault(truck.type, List.of()).indexOf(truck.number) + 1;
    }

    private static Truck truck(Lock lock) {
        return new Truck(String.valueOf(lock.vehicleType()), lock.truck());
    }
}
