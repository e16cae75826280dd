package org.binroute.search.construct;

import java.util.Arrays;
import java.util.List;
import org.binroute.model.Unserved.Reason;
import org.binroute.network.Network;
import org.binroute.search.Parameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.LoadRule;
import org.binroute.search.cost.RouteWalk;
import org.binroute.search.data.Demand;
import org.binroute.search.data.Eligibility;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.util.IntList;

/** Tries points alone on a truck, through every sensible order of facilities, to learn what stands in the way. */
public final class SoloRoutes {
    /** The obstacles in the order that a trial meets them. {@code FLEET} means that there was none. */
    private static final List<Reason> STAGES = List.of(
            Reason.VEHICLE,
            Reason.CAPACITY,
            Reason.WATER,
            Reason.UNREACHABLE,
            Reason.DURATION,
            Reason.TIME_WINDOW,
            Reason.FLEET);

    /** After a trial that met no obstacle: the places of the route that works, with no optional wash. */
    final IntList witness;

    private final Instance instance;
    private final Network network;
    private final RouteWalk walk;
    private final LoadRule load;
    private final IntList stops;
    private final boolean[] skipped;

    @SuppressWarnings("NullAway.Init") // Set by obstacle.
    private Truck truck;

    private int point;
    private int steps;
    private Reason furthest = Reason.UNREACHABLE;

    public SoloRoutes(Instance instance, CostEvaluator evaluator) {
        this.instance = instance;
        walk = evaluator.walk;
        load = evaluator.load;
        network = instance.network;
        int mostStops = 1 + instance.demand.wasteTypes + Parameters.Construction.MOST_RELAYS;
        stops = new IntList(mostStops);
        witness = new IntList(mostStops);
        skipped = new boolean[instance.points];
        for (int p = 0; p < skipped.length; p++) {
            skipped[p] = !instance.mustWash[p];
        }
    }

    /** Tries every point on every kind of truck. */
    public Eligibility eligibility() {
        boolean[][] possible = new boolean[instance.trucks.length][instance.points];
        Reason[] reasons = new Reason[instance.points];
        Arrays.fill(reasons, Reason.VEHICLE);
        // Where the triangle inequality may fail, other points can be a short cut to one that is out of reach alone.
        boolean shortCuts = !instance.problem.distanceRule().obeysTriangleInequality();
        for (Truck tried : instance.trucks) {
            boolean[] out = reachable(tried.depot, true);
            boolean[] back = reachable(tried.depot, false);
            for (int p = 0; p < instance.points; p++) {
                Reason reason = obstacle(tried, p);
                reasons[p] = further(reasons[p], reason);
                boolean dependsOnRoads = further(reason, Reason.UNREACHABLE) == reason;
                possible[tried.index][p] = reason == Reason.FLEET || (shortCuts && dependsOnRoads && out[p] && back[p]);
            }
        }
        return new Eligibility(possible, reasons);
    }

    /** What keeps this truck from serving the point alone; {@code FLEET} where nothing does. */
    Reason obstacle(Truck driver, int tried) {
        truck = driver;
        point = tried;
        if (truck.isBarredFrom(point)) {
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
        int mostRelays = instance.problem.matrix().isPresent() ? Parameters.Construction.MOST_RELAYS : 0;
        for (int relays = 0; relays <= mostRelays; relays++) {
            approach(truck.depot, 0, relays);
        }
        return furthest;
    }

    private static Reason further(Reason one, Reason other) {
        return STAGES.indexOf(one) >= STAGES.indexOf(other) ? one : other;
    }

    /** Waste that no site takes could never leave its compartment, so no truck has room for it. */
    private boolean fits() {
        Demand demand = instance.demand;
        boolean disposable = !instance.rules.unloads || (demand.types[point] & ~instance.sites.disposable) == 0;
        return disposable && load.holds(truck, point);
    }

    private void approach(int here, double time, int relays) {
        if (canGo(here, point, time)) {
            stops.add(point);
            leave(
                    point,
                    timeAfter(here, point, time),
                    instance.rules.unloads ? instance.demand.types[point] : 0,
                    relays);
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

    private void leave(int here, double time, long aboard, int relays) {
        if (aboard == 0 && canGo(here, truck.depot, time)) {
            judge(timeAfter(here, truck.depot, time));
        }
        for (int facility = network.firstSite; facility < network.size; facility++) {
            long left = aboard & ~instance.sites.accepted(facility);
            int relaysLeft = left != aboard ? relays : relays - 1;
            if (relaysLeft >= 0 && canGo(here, facility, time)) {
                stops.add(facility);
                leave(facility, timeAfter(here, facility, time), left, relaysLeft);
                stops.pop();
            }
        }
    }

    /** Whether the leg exists and could still lead further than the trial has come. */
    private boolean canGo(int here, int there, double time) {
        boolean pointless = furthest != Reason.UNREACHABLE && isTooLong(timeAfter(here, there, time));
        return furthest != Reason.FLEET
                && steps++ < Parameters.Construction.MOST_SOLO_STEPS
                && !pointless
                && network.hasRoad(here, there);
    }

    private double timeAfter(int here, int there, double time) {
        double washing = there == point && instance.mustWash[point] ? instance.washTime[point] : 0;
        return time + network.duration(here, there) + instance.serviceTime[there] + washing;
    }

    private boolean isTooLong(double work) {
        return work > truck.types.get(0).maxDuration() + Truck.SLACK;
    }

    private void judge(double work) {
        if (isTooLong(work)) {
            furthest = further(furthest, Reason.DURATION);
        } else {
            walk.follow(truck, stops, skipped);
            furthest = further(furthest, walk.late > 0 ? Reason.TIME_WINDOW : Reason.FLEET);
            witness.copy(stops);
        }
    }

    private boolean[] reachable(int depot, boolean outward) {
        boolean[] reached = new boolean[network.size];
        if (!network.hasMissingRoads()) {
            Arrays.fill(reached, true);
            return reached;
        }
        IntList frontier = new IntList(network.size);
        frontier.add(depot);
        reached[depot] = true;
        while (!frontier.isEmpty()) {
            int here = frontier.pop();
            for (int there = 0; there < network.size; there++) {
                if (!reached[there] && (outward ? network.hasRoad(here, there) : network.hasRoad(there, here))) {
                    reached[there] = true;
                    frontier.add(there);
                }
            }
        }
        return reached;
    }
}
