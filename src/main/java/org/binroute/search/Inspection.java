package org.binroute.search;

import java.util.Arrays;
import org.binroute.network.Network;

/**
 * Follows one route stop by stop under every rule, and decides its compactions, washes and timetable.
 *
 * <p>This is the exact counterpart of the constant-time books. It confirms routes whose rules those only estimate,
 * and spells out the final plan.
 */
final class Inspection {
    /** What a missing road or a forbidden point counts as, in points of overload. */
    private static final double GRAVE_FAULT = 10;

    final Timetable timetable;

    double cost;
    double overload;
    double late;

    /** By position: whether the point there is washed. */
    final boolean[] washed;

    /** By position: all the time spent at the stop. */
    final double[] stay;

    /** Each compaction, as position times waste types plus waste type. */
    final IntList compactions;

    private final Instance instance;
    private final Network network;
    private final double[] collected;

    Inspection(Instance instance, int mostStops) {
        this.instance = instance;
        network = instance.network;
        timetable = new Timetable(instance);
        washed = new boolean[mostStops];
        stay = new double[mostStops];
        compactions = new IntList(Math.min(mostStops, instance.points) * instance.wasteTypes);
        collected = new double[instance.wasteTypes];
    }

    /** Takes the places between the depots, and by point whether its wash is left out on purpose. */
    void inspect(Truck truck, IntList stops, boolean[] skipped) {
        cost = truck.fixedCost;
        overload = 0;
        drive(truck, stops);
        wash(truck, stops, skipped);
        compactions.clear();
        for (int k = 0; k < instance.wasteTypes; k++) {
            fill(truck, stops, k);
        }
        if (instance.compartments > instance.wasteTypes) {
            weigh(truck, stops);
        }
        timetable.schedule(truck, stops, stay);
        cost += truck.compactionCost * compactions.size() + truck.perTime * timetable.duration();
        late = timetable.lateness();
    }

    private void drive(Truck truck, IntList stops) {
        int here = truck.depot;
        int points = 0;
        double waste = 0;
        for (int i = 0; i <= stops.size(); i++) {
            int there = i < stops.size() ? stops.get(i) : truck.depot;
            cost += truck.perDistance * network.distance(here, there) + instance.fee[there];
            overload += network.hasRoad(here, there) ? 0 : GRAVE_FAULT;
            if (there < instance.points) {
                points++;
                waste += instance.totalWaste[there];
                overload += instance.permits(truck, there) ? 0 : GRAVE_FAULT;
            }
            here = there;
        }
        overload += instance.dailyOverload(truck, points, waste);
    }

    private void wash(Truck truck, IntList stops, boolean[] skipped) {
        int tankStart = 0;
        int washes = 0;
        for (int i = 0; i < stops.size(); i++) {
            int place = stops.get(i);
            washed[i] = instance.rules.washes && place < instance.points && !skipped[place];
            stay[i] = instance.serviceTime[place] + (washed[i] ? instance.washTime[place] : 0);
            washes += washed[i] ? 1 : 0;
            if (network.isStation(place) || i == stops.size() - 1) {
                for (; washes > truck.washes; washes--) {
                    skipSlowestWash(stops, tankStart, i);
                }
                tankStart = i + 1;
                washes = 0;
            }
        }
    }

    private void skipSlowestWash(IntList stops, int from, int to) {
        int slowest = -1;
        for (int i = from; i <= to; i++) {
            if (washed[i]
                    && !instance.mustWash[stops.get(i)]
                    && (slowest < 0 || instance.washTime[stops.get(i)] > instance.washTime[stops.get(slowest)])) {
                slowest = i;
            }
        }
        if (slowest >= 0) {
            washed[slowest] = false;
            stay[slowest] = instance.serviceTime[stops.get(slowest)];
        }
    }

    /** Follows one compartment, compacting at the last point where its load still fits. */
    private void fill(Truck truck, IntList stops, int k) {
        double load = 0;
        int lastLoaded = -1;
        boolean canCompact = truck.shrink[k] > 0;
        for (int i = 0; i < stops.size(); i++) {
            int place = stops.get(i);
            if (place < instance.points) {
                double amount = instance.amounts[place * instance.compartments + k];
                if (load + amount > truck.capacity[k] && canCompact && lastLoaded >= 0) {
                    compactions.add(lastLoaded * instance.wasteTypes + k);
                    stay[lastLoaded] += truck.compactionTime;
                    load -= truck.shrink[k] * load;
                    canCompact = false;
                }
                load += amount;
                lastLoaded = i;
            } else if (network.isSite(place) && instance.accepts(place, k)) {
                overload += excess(truck, k, load);
                load = 0;
                lastLoaded = -1;
                canCompact = truck.shrink[k] > 0;
            }
        }
        overload += instance.rules.unloads && load > 0 ? Trip.COMES_HOME_LOADED : excess(truck, k, load);
    }

    private void weigh(Truck truck, IntList stops) {
        Arrays.fill(collected, 0);
        for (int i = 0; i < stops.size(); i++) {
            int place = stops.get(i);
            if (network.isSite(place)) {
                overload += overweight(truck);
            }
            for (int k = 0; k < collected.length; k++) {
                if (place < instance.points) {
                    collected[k] += instance.amounts[place * instance.compartments + k];
                } else if (network.isSite(place) && instance.accepts(place, k)) {
                    collected[k] = 0;
                }
            }
        }
        overload += overweight(truck);
    }

    private double overweight(Truck truck) {
        double weight = 0;
        for (int k = 0; k < collected.length; k++) {
            weight += collected[k] * instance.density[k];
        }
        return excess(truck, instance.wasteTypes, weight);
    }

    private double excess(Truck truck, int compartment, double load) {
        return Math.max(0, load - truck.capacity[compartment]) * instance.pointsPerAmount[compartment];
    }
}
