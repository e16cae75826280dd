package org.binroute.exact.instance;

import java.util.ArrayList;
import java.util.List;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;
import org.binroute.model.WaterStation;

/** A core problem in numbers. Places are numbered: the chosen points, then the depot, the sites and the stations. */
public final class Instance {
    /** By how much the checker lets a limit be passed. */
    public static final double TOLERANCE = 1e-6;

    public final Problem problem;
    public final VehicleType truck;
    public final List<Point> points;
    public final List<Place> places;
    public final Legs legs;
    public final int size;
    public final int depot;
    public final int nodes;
    public final int wasteTypes;
    public final double timeLimit;
    public final boolean washing;
    public final Resource water;
    public final Resource skips;
    public final Resource trucks;

    public Instance(Problem problem, List<Point> points) {
        this.problem = problem;
        this.points = points;
        truck = problem.vehicleTypes().get(0);
        size = points.size();
        depot = size;
        nodes = depot + 1 + problem.separationSites().size();
        wasteTypes = problem.wasteTypes().size();
        timeLimit = truck.maxDuration() + TOLERANCE;

        places = new ArrayList<>(points);
        String home = truck.depot();
        problem.depots().stream().filter(place -> place.id().equals(home)).forEach(places::add);
        places.addAll(problem.separationSites());
        places.addAll(problem.waterStations());
        legs = Legs.between(places, problem);

        washing = problem.washing().isPresent();
        Washing rules = problem.washing().orElse(new Washing(0, Integer.MAX_VALUE));
        water = Resource.of(Math.floor((truck.tank() + TOLERANCE) / rules.waterPerWash()), size);
        skips = Resource.of(rules.maxUnwashed(), (int)
                points.stream().filter(point -> !point.mustWash()).count());
        // Trucks are time, so under a time limit even ample ones are worth counting.
        trucks = Double.isFinite(timeLimit)
                ? new Resource(Math.min(truck.count(), size), 1)
                : Resource.of(truck.count(), size);
    }

    /** The set of all points, where they are few enough for a mask. */
    public long everyPoint() {
        return (1L << size) - 1;
    }

    public boolean isPoint(int place) {
        return place < size;
    }

    public boolean isHub(int place) {
        return place >= size && place < nodes;
    }

    public boolean hasSites() {
        return nodes > depot + 1;
    }

    public boolean hasTimeLimit() {
        return Double.isFinite(timeLimit);
    }

    public boolean mustWash(int point) {
        return washing && points.get(point).mustWash();
    }

    /** The time at a place, before any washing or compacting. */
    public double serviceTime(int place) {
        return place == depot ? 0 : places.get(place).serviceTime();
    }

    public double washTime(int point) {
        return washing ? points.get(point).washTime() : 0;
    }

    /** Whether a truck may be allowed to drive home from this point without unloading. */
    public boolean mayEndRoute(int point) {
        for (int type = 0; type < wasteTypes; type++) {
            if (hasSites() && points.get(point).waste(type) > 0) {
                return false;
            }
        }
        return true;
    }

    /** No trip collects more of this type: a full compartment, compacted and filled up again. */
    public double tripCapacity(int type) {
        return (truck.capacity(type) + TOLERANCE) * (2 - truck.compactionRatio(type));
    }

    /** How many trips it takes at least to collect this much of a type. */
    public int tripsFor(double amount, int type) {
        return (int) Math.ceil(amount / tripCapacity(type) - 1e-9);
    }

    public double cheapestRefill() {
        return problem.waterStations().stream()
                .mapToDouble(WaterStation::refillCost)
                .min()
                .orElse(0);
    }

    /** How many more tankfuls these washes take at least, once the water at hand is used. */
    public int refillsFor(int washes, int washesAtHand) {
        boolean runsDry = water.initial() > 0 && washes > washesAtHand;
        return runsDry ? (washes - washesAtHand - 1) / water.initial() + 1 : 0;
    }
}
