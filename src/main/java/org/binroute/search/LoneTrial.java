package org.binroute.search;

import java.util.List;
import org.binroute.model.Unserved.Reason;
import org.binroute.network.Network;

/** Tries points alone on one truck, through every sensible order of facilities, to learn what stands in the way. */
final class LoneTrial {
    /** The obstacles in the order that a trial meets them. {@code FLEET} means that there was none. */
    private static final List<Reason> STAGES = List.of(
            Reason.VEHICLE,
            Reason.CAPACITY,
            Reason.WATER,
            Reason.UNREACHABLE,
            Reason.DURATION,
            Reason.TIME_WINDOW,
            Reason.FLEET);

    /** Facilities that only serve as a way round a long or missing road, on one route. */
    private static final int MOST_RELAYS = 2;

    /** Bounds the work for one point where there are very many orders of facilities. */
    private static final int MOST_STEPS = 20_000;

    /** After a trial that met no obstacle: the places of the route that works, with no optional wash. */
    final IntList witness;

    private final Instance instance;
    private final Network network;
    private final Truck truck;
    private final Inspection inspection;
    private final IntList stops;
    private final boolean[] skipped;

    /** For each waste type, how many of the sites after the point take it. */
    private final int[] takers;

    private int point;
    private int steps;
    private Reason furthest = Reason.UNREACHABLE;

    LoneTrial(Instance instance, Truck truck) {
        this.instance = instance;
        this.truck = truck;
        network = instance.network;
        stops = new IntList(1 + instance.wasteTypes + MOST_RELAYS);
        inspection = new Inspection(instance, 1 + instance.wasteTypes + MOST_RELAYS);
        witness = new IntList(1 + instance.wasteTypes + MOST_RELAYS);
        takers = new int[instance.wasteTypes];
        skipped = new boolean[instance.points];
        for (int p = 0; p < skipped.length; p++) {
            skipped[p] = !instance.mustWash[p];
        }
    }

    static Reason further(Reason one, Reason other) {
        return STAGES.indexOf(one) >= STAGES.indexOf(other) ? one : other;
    }

    static boolean dependsOnRoads(Reason reason) {
        return STAGES.indexOf(reason) >= STAGES.indexOf(Reason.UNREACHABLE);
    }

    /** What keeps this truck from serving the point alone; {@code FLEET} where nothing does. */
    Reason obstacle(int tried) {
        point = tried;
        if (!instance.permits(truck, point)) {
            return Reason.VEHICLE;
        }
        if (!fits()) {
            return Reason.CAPACITY;
        }
        if (instance.mustWash[point] && truck.washes == 0) {
            return Reason.WATER;
        }
        furthest = Reason.UNREACHABLE;
        steps = 0;
        int mostRelays = instance.problem.matrix().isPresent() ? MOST_RELAYS : 0;
        for (int relays = 0; relays <= mostRelays; relays++) {
            approach(truck.depot, 0, relays);
        }
        return furthest;
    }

    private boolean fits() {
        for (int k = 0; k < instance.compartments; k++) {
            if (instance.amounts[point * instance.compartments + k] > truck.capacity[k]) {
                return false;
            }
        }
        return truck.maxPoints > 0 && instance.totalWaste[point] <= truck.maxDailyLoad;
    }

    private void approach(int here, double time, int relays) {
        if (canGo(here, point, time)) {
            stops.add(point);
            leave(point, timeAfter(here, point, time), relays);
            stops.pop();
        }
        for (int relay = network.firstSite; relays > 0 && relay < network.size; relay++) {
            if (canGo(here, relay, time)) {
                stops.add(relay);
                approach(relay, timeAfter(here, relay, time), relays - 1);
                stops.pop();
            }
        }
    }

    private void leave(int here, double time, int relays) {
        if (!isLoaded() && canGo(here, truck.depot, time)) {
            judge(timeAfter(here, truck.depot, time));
        }
        for (int facility = network.firstSite; facility < network.size; facility++) {
            int relaysLeft = takesLoad(facility) ? relays : relays - 1;
            if (relaysLeft >= 0 && canGo(here, facility, time)) {
                stops.add(facility);
                countTakers(facility, 1);
                leave(facility, timeAfter(here, facility, time), relaysLeft);
                countTakers(facility, -1);
                stops.pop();
            }
        }
    }

    /** Whether the leg exists and could still lead further than the trial has come. */
    private boolean canGo(int here, int there, double time) {
        boolean pointless = furthest != Reason.UNREACHABLE && timeAfter(here, there, time) > truck.maxDuration;
        return furthest != Reason.FLEET && steps++ < MOST_STEPS && !pointless && network.hasRoad(here, there);
    }

    private double timeAfter(int here, int there, double time) {
        double washing = there == point && instance.mustWash[point] ? instance.washTime[point] : 0;
        return time + network.duration(here, there) + instance.serviceTime[there] + washing;
    }

    private void judge(double work) {
        if (work > truck.maxDuration) {
            furthest = further(furthest, Reason.DURATION);
        } else {
            inspection.inspect(truck, stops, skipped);
            furthest = further(furthest, inspection.late > 0 ? Reason.TIME_WINDOW : Reason.FLEET);
            witness.clear();
            for (int i = 0; i < stops.size(); i++) {
                witness.add(stops.get(i));
            }
        }
    }

    private boolean isLoaded() {
        for (int k = 0; instance.rules.unloads && k < takers.length; k++) {
            if (isAboard(k)) {
                return true;
            }
        }
        return false;
    }

    private boolean takesLoad(int facility) {
        for (int k = 0; network.isSite(facility) && k < takers.length; k++) {
            if (isAboard(k) && instance.accepts(facility, k)) {
                return true;
            }
        }
        return false;
    }

    private boolean isAboard(int wasteType) {
        return takers[wasteType] == 0 && instance.amounts[point * instance.compartments + wasteType] > 0;
    }

    private void countTakers(int facility, int change) {
        for (int k = 0; network.isSite(facility) && k < takers.length; k++) {
            takers[k] += instance.accepts(facility, k) ? change : 0;
        }
    }
}
