package org.binroute.search.cost;

import java.util.Arrays;
import org.binroute.network.Detours;
import org.binroute.network.Network;
import org.binroute.search.data.Demand;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;

/** What putting places into a settled solution, or taking them out, would add to its value, prizes aside. */
public final class InsertionCost {
    private final Solution solution;
    private final Instance instance;
    private final Network network;
    private final Demand demand;
    private final Nodes nodes;
    private final CostEvaluator evaluator;
    private final Penalties penalties;
    private final LoadRule load;
    private final WaterRule water;
    private final DurationRule duration;
    private final AccessRule access;
    private final boolean timed;
    private final double[] extra;
    private final IntList nothing = new IntList(0);

    public InsertionCost(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        instance = solution.instance;
        network = instance.network;
        demand = instance.demand;
        nodes = solution.nodes;
        this.evaluator = evaluator;
        penalties = evaluator.penalties;
        load = evaluator.load;
        water = evaluator.water;
        duration = evaluator.duration;
        access = evaluator.access;
        timed = instance.rules.timed;
        extra = new double[demand.compartments];
    }

    /** The least that any leg of the trip adds besides its driving; infinite where the point may not go there. */
    public double bound(Trip trip, int point) {
        Route route = trip.route;
        if (isRefused(trip, point)) {
            return Double.POSITIVE_INFINITY;
        }
        load.bound(trip, route.truck, demand.amounts, point * demand.compartments);
        duration.extend(route, instance.work(point, true) + moreCompactions(trip) * route.truck.compactionTime);
        if (timed) {
            // Waiting may take up the work, but the route gets no better for it.
            duration.duration = Math.max(duration.duration, route.duration);
            duration.late = Math.max(duration.late, route.late);
        }
        double bound = ofPoint(trip, point, 0);
        return instance.rules.rationsWater && hasOneTank(trip) ? bound + ofWash(point, trip.opener) : bound;
    }

    /** Whether a leg with a longer detour could still be cheaper. */
    public boolean dependsOnLeg(Trip trip) {
        return timed || trip.route.truck.compacts || !network.hasOnePace() || !hasOneTank(trip);
    }

    /** The screen on time: whether new lateness on the leg after a node would cost more than there is to spare. */
    public boolean isTooLate(Route route, int point, int after, double spare) {
        return instance.windows.atPoints
                && duration.screensOut(route, point, after, route.late + spare / penalties.time);
    }

    /** For a point on the leg after a node, which it lengthens by a detour. */
    public double onLeg(Trip trip, int point, int after, double detour) {
        Route route = trip.route;
        load.measure(trip, point, after);
        double compacting = moreCompactions(trip) * route.truck.compactionTime;
        if (timed) {
            duration.begin(route, after);
            duration.pass(point);
            duration.delay(compacting);
            duration.finish(route, nodes.next[after]);
        } else {
            int from = nodes.place[after];
            int to = nodes.place[nodes.next[after]];
            double driving = network.hasOnePace()
                    ? detour * network.pace()
                    : network.duration(from, point) + network.duration(point, to) - network.duration(from, to);
            duration.extend(route, driving + instance.work(point, true) + compacting);
        }
        double price = ofPoint(trip, point, detour);
        return instance.rules.rationsWater ? price + ofWash(point, after) : price;
    }

    /** For a point and the sites that unload it, after the node that opens a trip. */
    public double onNewTrip(Route route, IntList pointAndSites, int after) {
        int point = pointAndSites.get(0);
        return ofReplacing(route, after, nodes.next[after], pointAndSites)
                + penalties.load * load.dailyChange(route, 1, demand.total[point])
                + (instance.rules.rationsWater ? ofWash(point, after) : 0);
    }

    /** For a route of its own to a point that the truck could serve alone, waiting aside. */
    public double onNewRoute(Truck truck, int point) {
        int services = instance.rules.unloads && demand.total[point] > 0 ? Detours.UNLOAD : Detours.DIRECT;
        double distance = network.distance(truck.depot, point) + instance.detours.length(point, truck.depot, services);
        double time = network.duration(truck.depot, point)
                + instance.work(point, true)
                + network.duration(point, truck.depot);
        return truck.fixedCost + penalties.price(truck, distance, time, 0, 0, DurationRule.lateness(truck, time));
    }

    /** What a row of points adds to a trip's loads wherever it stands; infinite where it may not go there. */
    public double ofLoads(Trip trip, IntList points) {
        Arrays.fill(extra, 0);
        double waste = 0;
        for (int i = 0; i < points.size(); i++) {
            int point = points.get(i);
            if (isRefused(trip, point)) {
                return Double.POSITIVE_INFINITY;
            }
            waste += demand.total[point];
            for (int k = 0; k < extra.length; k++) {
                extra[k] += demand.amount(point, k);
            }
        }
        return ofExtra(trip, points.size(), waste)
                + penalties.access * access.barred(trip.route.truck, points, 0, points.size());
    }

    /** For taking a point off its route. */
    public double ofRemoving(int point) {
        Trip trip = solution.trip(point);
        for (int k = 0; k < extra.length; k++) {
            extra[k] = -demand.amount(point, k);
        }
        double price = ofExtra(trip, -1, -demand.total[point])
                + ofReplacing(trip.route, nodes.prev[point], nodes.next[point], nothing)
                - penalties.access * AccessRule.barred(trip.route.truck, point);
        boolean usesWater = instance.rules.rationsWater && !nodes.skipped[point];
        return usesWater
                ? price + penalties.water * water.change(Nodes.NONE, point, 1, instance.mustWash[point] ? 1 : 0)
                : price;
    }

    /** For the driving, time and fees if the nodes between two others gave way to these places; loads aside. */
    public double ofReplacing(Route route, int before, int after, IntList places) {
        double distance = 0;
        double time = 0;
        double fees = 0;
        for (int node = before; node != after; node = nodes.next[node]) {
            int place = nodes.place[node];
            distance -= nodes.leg[node];
            time -= network.duration(place, nodes.place[nodes.next[node]])
                    + (node == before ? 0 : duration.work(place));
            fees -= node == before ? 0 : instance.fee[place];
        }
        int here = nodes.place[before];
        for (int i = 0; i <= places.size(); i++) {
            int there = i < places.size() ? places.get(i) : nodes.place[after];
            distance += network.distance(here, there);
            time += network.duration(here, there) + (i < places.size() ? duration.work(there) : 0);
            fees += i < places.size() ? instance.fee[there] : 0;
            here = there;
        }
        if (timed) {
            duration.begin(route, before);
            for (int i = 0; i < places.size(); i++) {
                duration.pass(places.get(i));
            }
            duration.finish(route, after);
        } else {
            duration.extend(route, time);
        }
        return fees + evaluator.priceChange(route, distance, 0, 0);
    }

    /** The least that a route could be worth on another kind of truck, water aside. */
    public double boundOnTruck(Route route, Truck truck) {
        int first = nodes.next[route.start];
        int last = nodes.prev[route.end];
        double distance = route.distance;
        if (truck.depot != route.truck.depot) {
            distance += network.distance(truck.depot, nodes.place[first]) - nodes.leg[route.start];
            distance += network.distance(nodes.place[last], truck.depot) - nodes.leg[last];
        }
        int compactions = 0;
        double overload = load.dailyOverload(truck, route.points, route.waste);
        for (int opener = route.start; opener != route.end; opener = solution.trip(opener).closer) {
            load.bound(solution.trip(opener), truck, demand.nothing, 0);
            compactions += load.compactions;
            overload += load.overload;
        }
        double time = route.work + (network.hasOnePace() ? distance * network.pace() : 0);
        double late = DurationRule.lateness(truck, time);
        return truck.fixedCost + route.fees + penalties.price(truck, distance, time, compactions, overload, late);
    }

    /** A barred point has its penalty. One that the truck could never serve, or would bring home, has none. */
    private boolean isRefused(Trip trip, int point) {
        Truck truck = trip.route.truck;
        return (trip.homeward & demand.types[point]) != 0
                || !(solution.eligibility.allows(truck, point) || truck.isBarredFrom(point));
    }

    private double ofExtra(Trip trip, int points, double waste) {
        load.bound(trip, trip.route.truck, extra, 0);
        double overload = load.overload - trip.overload + load.dailyChange(trip.route, points, waste);
        return penalties.price(trip.route.truck, 0, 0, moreCompactions(trip), overload, 0);
    }

    private double ofPoint(Trip trip, int point, double detour) {
        double overload = load.overload - trip.overload + load.dailyChange(trip.route, 1, demand.total[point]);
        return evaluator.priceChange(trip.route, detour, moreCompactions(trip), overload)
                + penalties.access * AccessRule.barred(trip.route.truck, point);
    }

    private double ofWash(int point, int after) {
        return penalties.water * water.changeWith(point, after);
    }

    private int moreCompactions(Trip trip) {
        return load.compactions - trip.compactions;
    }

    private boolean hasOneTank(Trip trip) {
        return nodes.tank[trip.opener] == nodes.tank[nodes.prev[trip.closer]];
    }
}
