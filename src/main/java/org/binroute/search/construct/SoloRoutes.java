package org.binroute.search.construct;

import java.util.List;
import org.binroute.model.Unserved.Reason;
import org.binroute.search.Parameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.LoadRule;
import org.binroute.search.cost.RangeRule;
import org.binroute.search.cost.RouteWalk;
import org.binroute.search.data.Demand;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.util.IntList;

/** Tries visits alone on a truck, through every sensible order of facilities, to learn what stands in the way. */
final class SoloRoutes {
    /** The obstacles in the order that a trial meets them. {@code FLEET} means that there was none. */
    private static final List<Reason> STAGES = List.of(
            Reason.DAYS,
            Reason.VEHICLE,
            Reason.CAPACITY,
            Reason.WATER,
            Reason.UNREACHABLE,
            Reason.RANGE,
            Reason.DURATION,
            Reason.TIME_WINDOW,
            Reason.FLEET);

    /** After a trial that met no obstacle: the places of the route that works, with no optional wash. */
    final IntList witness;

    private final Instance instance;

    private final RouteWalk walk;
    private final LoadRule load;
    private final IntList stops;
    private final boolean[] skipped;

    @SuppressWarnings("NullAway.Init") // Set by obstacle.
    private Truck truck;

    private int visit;
    private int steps;
    private Reason furthest = Reason.UNREACHABLE;

    SoloRoutes(Instance instance, CostEvaluator evaluator) {
        this.instance = instance;
        walk = evaluator.walk;
        load = evaluator.load;

        stops = new IntList();
        witness = new IntList();
        skipped = new boolean[instance.visits];
        for (int p = 0; p < skipped.length; p++) {
            skipped[p] = !instance.mustWash[p];
        }
    }

    /** What keeps this truck from serving the visit alone; {@code FLEET} where nothing does. */
    Reason obstacle(Truck driver, int tried) {
        truck = driver;
        visit = tried;
        if (truck.isUnfitFor(visit)) {
            return Reason.VEHICLE;
        }
        if (!fits()) {
            return Reason.CAPACITY;
        }
        if (instance.mustWash[visit] && truck.firstWashes == 0) {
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

    static Reason further(Reason one, Reason other) {
        return STAGES.indexOf(one) >= STAGES.indexOf(other) ? one : other;
    }

    /** Waste that no site takes could never leave its compartment, so no truck has room for it. */
    private boolean fits() {
        Demand demand = instance.demand;
        boolean disposable = !instance.rules.unloads || (demand.types[visit] & ~instance.sites.disposable) == 0;
        return disposable && load.holds(truck, visit);
    }

    private void approach(int here, double time, int relays) {
        if (canGo(here, visit, time)) {
            stops.add(visit);
            leave(
                    visit,
                    timeAfter(here, visit, time),
                    instance.rules.unloads ? instance.demand.types[visit] : 0,
                    relays);
            stops.pop();
        }
        for (int relay = instance.places.firstSite; relays > 0 && relay < instance.places.size; relay++) {
            if (canGo(here, relay, time)) {
                stops.add(relay);
                approach(relay, timeAfter(here, relay, time), relays - 1);
                stops.pop();
            }
        }
    }

    private void leave(int here, double time, long aboard, int relays) {
        if (aboard == 0 && canGo(here, truck.end, time)) {
            judge(timeAfter(here, truck.end, time));
        }
        for (int facility = instance.places.firstSite; facility < instance.places.size; facility++) {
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
        boolean pointless = further(furthest, Reason.DURATION) == furthest && isTooLong(timeAfter(here, there, time));
        return furthest != Reason.FLEET
                && steps++ < Parameters.Construction.MOST_SOLO_STEPS
                && !pointless
                && truck.network.hasRoad(here, there);
    }

    private double timeAfter(int here, int there, double time) {
        double washing = there == visit && instance.mustWash[visit] ? instance.washTime[visit] : 0;
        return time + truck.network.duration(here, there) + truck.serviceTime[there] + washing;
    }

    private boolean isTooLong(double work) {
        return work > truck.types.get(0).maxDuration() + Truck.SLACK;
    }

    private void judge(double work) {
        walk.follow(truck, stops, skipped);
        if (RangeRule.lateness(truck, walk.distance) > 0) {
            furthest = further(furthest, Reason.RANGE);
        } else if (isTooLong(work)) {
            furthest = further(furthest, Reason.DURATION);
        } else {
            furthest = further(furthest, walk.late > 0 ? Reason.TIME_WINDOW : Reason.FLEET);
            witness.copy(stops);
        }
    }
}
