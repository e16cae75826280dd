package org.binroute.search.cost;

import org.binroute.network.PlaceNetwork;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.util.IntList;

/** Follows any list of places under every rule, and decides its washes, compactions and departure. */
public final class RouteWalk {
    public double cost;
    public double distance;
    public double time;
    public double overload;
    public double late;
    public double departure;

    /** Waiting and breaks. */
    public double idle;

    public int barred;
    public int skips;
    public int dry;

    /** By position: whether the visit there is washed, and all the time spent at the stop. */
    public boolean[] washed = {};

    public double[] stay = {};

    /** Each compaction, as position times waste types plus waste type. */
    public final IntList compactions = new IntList();

    private final Instance instance;
    private final LoadRule load;
    private final WaterRule water;
    private final DurationRule duration;
    private final AccessRule access;

    RouteWalk(Instance instance, LoadRule load, WaterRule water, DurationRule duration, AccessRule access) {
        this.instance = instance;
        this.load = load;
        this.water = water;
        this.duration = duration;
        this.access = access;
    }

    /** Takes the places between the depots, and by visit whether its wash is left out on purpose. */
    public void follow(Truck truck, IntList stops, boolean[] skipped) {
        load.walk(truck, stops, compactions);
        followAfterLoads(truck, stops, skipped);
    }

    private void followAfterLoads(Truck truck, IntList stops, boolean[] skipped) {
        if (stay.length < stops.size()) {
            stay = new double[2 * stops.size()];
            washed = new boolean[stay.length];
        }
        overload = load.overload + access.overload(truck, stops);
        barred = access.barred(truck, stops, 0, stops.size());
        water.walk(truck, stops, skipped, washed);
        skips = water.skips;
        dry = water.dry;

        PlaceNetwork network = truck.network;
        distance = 0;
        double fees = 0;
        double busy = 0;
        int here = truck.depot;
        for (int i = 0; i < stops.size(); i++) {
            int place = stops.get(i);
            distance += network.distance(here, place);
            fees += instance.fee[place];
            stay[i] = instance.work(truck, place, washed[i]);
            busy += network.duration(here, place) + stay[i];
            here = place;
        }
        distance += network.distance(here, truck.end);
        for (int i = 0; i < compactions.size(); i++) {
            stay[compactions.get(i) / instance.demand.wasteTypes] += truck.compactionTime;
        }
        duration.walk(truck, stops, stay);
        busy += network.duration(here, truck.end) + compactions.size() * truck.compactionTime;
        time = duration.duration;
        idle = time - busy;
        late = duration.late + RangeRule.lateness(truck, distance);
        departure = duration.departure();
        cost = Tariff.ofRoute(truck, distance, duration.duration, compactions.size(), fees);
    }

    /** Whether a route keeps every rule but perhaps those on water. Loads come first, since most routes fail there. */
    public boolean fits(Truck truck, IntList stops, boolean[] skipped) {
        load.walk(truck, stops, compactions);
        if (load.overload > 0) {
            return false;
        }
        followAfterLoads(truck, stops, skipped);
        return fitted();
    }

    /** As {@link #fits}, for the route last followed. */
    public boolean fitted() {
        return overload == 0 && late == 0 && barred == 0;
    }
}
