package org.binroute.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.VehicleType;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Snapshot;

/**
 * Gives each route that the search has found to a truck of the start plan. The search does not tell alike trucks apart,
 * so they are matched by the points that they keep, until no exchange of two trucks keeps more. Under a limit on moves
 * it does tell them apart, and its choice stands.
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

    /** By day and type: the trucks that no route of the start has, and that are still free. */
    private final Map<List<String>, Integer> spare = new HashMap<>();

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
        for (int s = 0; s < exists.length; s++) {
            exists[s] = takeSpare(this.start.get(s), this.start.get(s).vehicleType());
        }
    }

    /** Takes the start plan that the instance was searched from, and the plan that the snapshot spells. */
    public static Lineup of(Instance instance, Plan start, Snapshot snapshot, Plan found) {
        TruckMatching matching = new TruckMatching(instance, start, snapshot, found);
        matching.keepReservedTrucks();
        matching.countSharedPoints();
        matching.exchangeTrucks();
        matching.takeIdleTrucks();
        matching.exchangeTrucks();
        return matching.lineup();
    }

    private void keepReservedTrucks() {
        IdentityHashMap<Route, Integer> indexes = new IdentityHashMap<>();
        for (int s = 0; s < start.size(); s++) {
            indexes.put(start.get(s), s);
        }
        for (int r = 0; r < kinds.length; r++) {
            match(r, indexes.getOrDefault(kinds[r].today, NONE));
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

    private Lineup lineup() {
        Lineup lineup = new Lineup(start.size());
        for (int r = 0; r < kinds.length; r++) {
            Route route = found.get(r);
            if (matches[r] == NONE) {
                lineup.added.add(onType(route, spareType(r)));
            } else {
                lineup.successors[matches[r]] =
                        onType(route, start.get(matches[r]).vehicleType());
            }
        }
        return lineup;
    }

    private boolean mayGet(int r, int s) {
        boolean isReserved = kinds[r].today != null || (holders[s] != NONE && kinds[holders[s]].today != null);
        return !isReserved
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

    private String spareType(int r) {
        for (VehicleType type : kinds[r].types) {
            if (takeSpare(found.get(r), type.id())) {
                return type.id();
            }
        }
        throw new IllegalStateException("the search has used more trucks than the fleet has");
    }

    private boolean takeSpare(Route route, String typeId) {
        VehicleType type = instance.problem.vehicleType(typeId).orElse(null);
        List<String> fleet = Arrays.asList(route.day(), typeId);
        int left = spare.getOrDefault(fleet, type == null ? 0 : type.count());
        spare.put(fleet, left - 1);
        return left > 0;
    }

    /** Each as its day and its point. */
    private List<List<String>> visits(Route route) {
        List<List<String>> visits = new ArrayList<>();
        for (Stop stop : route.stops()) {
            if (stop instanceof Stop.Visit visit
                    && instance.problem.place(visit.id()).orElse(null) instanceof Point) {
                visits.add(Arrays.asList(route.day(), visit.id()));
            }
        }
        return visits;
    }

    private static Route onType(Route route, String type) {
        return new Route(type, route.departure(), route.stops(), route.day());
    }
}
