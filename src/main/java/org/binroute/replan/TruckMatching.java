package org.binroute.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.binroute.model.Plan;
import org.binroute.model.Route;
import org.binroute.model.VehicleType;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * Gives each route that the search has found to a truck of the start plan. The search does not tell alike trucks apart,
 * so they are matched by the points that they keep, until no exchange of two trucks keeps more. Where it does tell a
 * truck apart, its choice stands.
 */
public final class TruckMatching {
    private static final int NONE = -1;

    private final Instance instance;
    private final List<Route> start;
    private final List<Route> found;

    /** By found route: its kind of truck, and the route of the start whose truck it gets. */
    private final Truck[] kinds;

    private final int[] matches;

    /** By route of the start: the found route that gets its truck, and whether the fleet has a truck for it. */
    private final int[] holders;

    private final boolean[] exists;

    /** By day and type: how many pooled trucks have no route of the start and are still free, and the numbers in use. */
    private final Map<List<String>, Integer> spare = new HashMap<>();

    private final Map<List<String>, Set<Integer>> taken = new HashMap<>();

    /** By route of the start. */
    private final int[] numbers;

    /** By found route: how many points it shares with each route of the start whose truck it may get. */
    private final List<Map<Integer, Integer>> shared = new ArrayList<>();

    private TruckMatching(Instance instance, Plan start, Snapshot snapshot, Plan found) {
        this.instance = instance;
        this.start = start.routes();
        this.found = found.routes();
        // A snapshot is spelt out in the order of its kinds of truck.
        int[] trucks = snapshot.trucks.clone();
        Arrays.sort(trucks);
        kinds = new Truck[trucks.length];
        for (int r = 0; r < kinds.length; r++) {
            kinds[r] = instance.trucks[trucks[r]];
        }
        matches = new int[kinds.length];
        holders = new int[this.start.size()];
        exists = new boolean[holders.length];
        Arrays.fill(matches, NONE);
        Arrays.fill(holders, NONE);
        numbers = start.truckNumbers();
        for (Truck truck : instance.trucks) {
            String day = instance.problem.week().name(truck.day);
            for (VehicleType type : truck.types) {
                if (truck.number > 0) {
                    taken(day, type.id()).add(truck.number);
                } else {
                    spare.put(Arrays.asList(day, type.id()), type.count());
                }
            }
        }
        for (int s = 0; s < exists.length; s++) {
            Route route = this.start.get(s);
            VehicleType type = instance.problem.vehicleType(route.vehicleType()).orElse(null);
            exists[s] = type != null
                    && (numbers[s] <= type.count() || !instance.problem.tellsTrucksApart())
                    && !taken(route.day(), type.id()).contains(numbers[s])
                    && takeSpare(route, type.id())
                    && taken(route.day(), type.id()).add(numbers[s]);
        }
    }

    /**
     * Takes the start plan that the instance was searched from, and the plan that the snapshot spells. Returns that plan
     * day by day in the start's order, with the start's truck numbers.
     */
    public static Plan of(Instance instance, Plan start, Snapshot snapshot, Plan found) {
        TruckMatching matching = new TruckMatching(instance, start, snapshot, found);
        matching.keepReservedTrucks();
        matching.countSharedPoints();
        matching.exchangeTrucks();
        matching.takeIdleTrucks();
        matching.exchangeTrucks();
        return found.toBuilder().routes(matching.lineup()).build();
    }

    private void keepReservedTrucks() {
        Map<List<Object>, Integer> indexes = new HashMap<>();
        for (int s = 0; s < start.size(); s++) {
            indexes.putIfAbsent(Arrays.asList(start.get(s).day(), start.get(s).vehicleType(), numbers[s]), s);
        }
        for (int r = 0; r < kinds.length; r++) {
            Route route = found.get(r);
            List<Object> truck = Arrays.asList(route.day(), route.vehicleType(), kinds[r].number);
            match(r, indexes.getOrDefault(truck, NONE));
        }
    }

    private void countSharedPoints() {
        Map<List<String>, Integer> routeOf = new HashMap<>();
        for (int s = 0; s < start.size(); s++) {
            for (List<String> visit : visits(start.get(s))) {
                routeOf.put(visit, s);
            }
        }
        for (int r = 0; r < kinds.length; r++) {
            Map<Integer, Integer> counts = new TreeMap<>();
            for (List<String> visit : visits(found.get(r))) {
                int s = routeOf.getOrDefault(visit, NONE);
                if (s != NONE && mayGet(r, s)) {
                    counts.put(s, counts.getOrDefault(s, 0) + 1);
                }
            }
            shared.add(counts);
        }
    }

    private void exchangeTrucks() {
        for (boolean improved = true; improved; ) {
            improved = false;
            for (int r = 0; r < kinds.length; r++) {
                for (int wanted : shared.get(r).keySet()) {
                    int rival = holders[wanted];
                    int given = matches[r];
                    if (kept(r, wanted) + kept(rival, given) > kept(r, given) + kept(rival, wanted)) {
                        match(r, wanted);
                        match(rival, given);
                        improved = true;
                    }
                }
            }
        }
    }

    /** A route that keeps no point takes an idle truck of the start before a spare one. */
    private void takeIdleTrucks() {
        for (int r = 0; r < kinds.length; r++) {
            for (int s = 0; matches[r] == NONE && s < holders.length; s++) {
                if (holders[s] == NONE && mayGet(r, s)) {
                    match(r, s);
                }
            }
        }
    }

    private List<Route> lineup() {
        List<Route> routes = new ArrayList<>();
        for (int s = 0; s < holders.length; s++) {
            if (holders[s] != NONE) {
                routes.add(onTruck(found.get(holders[s]), start.get(s).vehicleType(), numbers[s]));
            }
        }
        for (int r = 0; r < kinds.length; r++) {
            if (matches[r] == NONE) {
                routes.add(kinds[r].number > 0 ? found.get(r).withTruck(kinds[r].number) : onSpareTruck(r));
            }
        }
        routes.sort(Comparator.comparingInt(route -> instance.problem.week().day(route.day())));
        return Routes.plainlyNumbered(routes);
    }

    private boolean mayGet(int r, int s) {
        return kinds[r].number == 0
                && exists[s]
                && instance.problem.week().day(start.get(s).day()) == kinds[r].day
                && kinds[r].isCalled(start.get(s).vehicleType());
    }

    private int kept(int r, int s) {
        return r == NONE ? 0 : shared.get(r).getOrDefault(s, 0);
    }

    private void match(int r, int s) {
        if (r != NONE) {
            matches[r] = s;
        }
        if (s != NONE) {
            holders[s] = r;
        }
    }

    private Route onSpareTruck(int r) {
        Route route = found.get(r);
        for (VehicleType type : kinds[r].types) {
            if (takeSpare(route, type.id())) {
                int number = 1;
                while (!taken(route.day(), type.id()).add(number)) {
                    number++;
                }
                return onTruck(route, type.id(), number);
            }
        }
        throw new IllegalStateException("the search has used more trucks than the fleet has");
    }

    private boolean takeSpare(Route route, String type) {
        return spare.merge(Arrays.asList(route.day(), type), -1, Integer::sum) >= 0;
    }

    private Set<Integer> taken(@Nullable String day, String type) {
        return taken.computeIfAbsent(Arrays.asList(day, type), fleet -> new HashSet<>());
    }

    /** Each as its day and its point. */
    private List<List<String>> visits(Route route) {
        List<List<String>> visits = new ArrayList<>();
        for (String point : Routes.points(instance.problem, List.of(route))) {
            visits.add(Arrays.asList(route.day(), point));
        }
        return visits;
    }

    private static Route onTruck(Route route, String type, int number) {
        return new Route(type, route.departure(), route.stops(), route.day(), number);
    }
}
