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

    /** The least that any leg of the trip adds besides its driving; infinite where the visit may not go there. */
    public double bound(Trip trip, int visit) {
        Route route = trip.route;
        if (isRefused(trip, visit)) {
            return Double.POSITIVE_INFINITY;
        }
        load.bound(trip, trip.compartments, demand.amounts, visit * demand.compartments);
        duration.extend(
                route, instance.work(route.truck, visit, true) + moreCompactions(trip) * route.truck.compactionTime);
        if (timed) {
            // Waiting may take up the work, but the route gets no better for it.
            duration.duration = Math.max(duration.duration, route.duration);
            duration.late = Math.max(duration.late, route.late - RangeRule.lateness(route.truck, route.distance));
        }
        double bound = ofVisit(trip, visit, 0);
        return instance.rules.rationsWater && hasOneTank(trip) ? bound + ofWash(visit, trip.opener) : bound;
    }

    /** Whether a leg with a longer detour could still be cheaper. */
    public boolean dependsOnLeg(Trip trip) {
        Truck truck = trip.route.truck;
        return timed || truck.compacts || !truck.network.hasOnePace() || !hasOneTank(trip);
    }

    /** The screen on time: whether new lateness on the leg after a node would cost more than there is to spare. */
    public boolean isTooLate(Route route, int visit, int after, double spare) {
        return instance.windows.atPoints
                && duration.screensOut(route, visit, after, route.late + spare / penalties.time);
    }

    /** For a visit on the leg after a node, which it lengthens by a detour. */
    public double onLeg(Trip trip, int visit, int after, double detour) {
        Route route = trip.route;
        load.measure(trip, visit, after);
        double compacting = moreCompactions(trip) * route.truck.compactionTime;
        if (timed) {
            duration.begin(route, after);
            duration.pass(visit);
            duration.delay(compacting);
            duration.finish(route, nodes.next[after]);
        } else {
            Network network = route.truck.network;
            int from = nodes.place[after];
            int to = nodes.place[nodes.next[after]];
            double driving = network.hasOnePace()
                    ? detour * network.pace()
                    : network.duration(from, visit) + network.duration(visit, to) - network.duration(from, to);
            duration.extend(route, driving + instance.work(route.truck, visit, true) + compacting);
        }
        double price = ofVisit(trip, visit, detour);
        return instance.rules.rationsWater ? price + ofWash(visit, after) : price;
    }

    /** For a visit and the sites that unload it, after the node that opens a trip. */
    public double onNewTrip(Route route, IntList visitAndSites, int after) {
        int visit = visitAndSites.get(0);
        return ofReplacing(route, after, nodes.next[after], visitAndSites)
                + penalties.load * load.dailyChange(route, 1, demand.total[visit])
                + ofAssigning(route, visit, 1)
                + (instance.rules.rationsWater ? ofWash(visit, after) : 0);
    }

    /** For a route of its own to a visit that the truck could serve alone, waiting aside. */
    public double onNewRoute(Truck truck, int visit) {
        Network network = truck.network;
        int services = instance.rules.unloads && demand.total[visit] > 0 ? Detours.UNLOAD : Detours.DIRECT;
        double distance = network.distance(truck.depot, visit) + truck.detours.length(visit, truck.end, services);
        double time = network.duration(truck.depot, visit)
                + instance.work(truck, visit, true)
                + network.duration(visit, truck.end);
        double price =
                truck.fixedCost + penalties.price(truck, distance, time, 0, 0, DurationRule.lateness(truck, time));
        return price
                + evaluator.ofThresholds(truck, distance, time)
                + penalties.access * access.change(truck, visit, 1)
                + (evaluator.longest.applies ? evaluator.longest.ofNewRoute(truck, time) : 0);
    }

    /** The least that a route of its own would add on a free truck, or the budget if that is less. */
    public double alone(int visit, double budget) {
        double least = budget;
        for (Truck truck : instance.trucksOn[instance.calendar.day[visit]]) {
            if (couldGoAlone(truck, visit, least)) {
                least = Math.min(least, onNewRoute(truck, visit));
            }
        }
        return least;
    }

    /** The screen on new routes: whether a truck is free for the visit, and could cost less than the budget. */
    public boolean couldGoAlone(Truck truck, int visit, double budget) {
        float roundTrip = instance.ruler.into(visit, truck.depot) + instance.ruler.between(visit, truck.end);
        return truck.fixedCost + truck.drivingCost * roundTrip < budget
                && solution.canOpen(truck)
                && solution.eligibility.allows(truck, visit);
    }

    /** What a row of visits adds to a trip's loads wherever it stands; infinite where it may not go there. */
    public double ofLoads(Trip trip, IntList visits) {
        Arrays.fill(extra, 0);
        double waste = 0;
        for (int i = 0; i < visits.size(); i++) {
            int visit = visits.get(i);
            if (isRefused(trip, visit)) {
                return Double.POSITIVE_INFINITY;
            }
            waste += demand.total[visit];
            for (int k = 0; k < extra.length; k++) {
                extra[k] += demand.amount(visit, k);
            }
        }
        return ofExtra(trip, visits.size(), waste)
                + penalties.access * access.barred(trip.route.truck, visits, 0, visits.size());
    }

    /** For taking a visit off its route. */
    public double ofRemoving(int visit) {
        Trip trip = solution.trip(visit);
        for (int k = 0; k < extra.length; k++) {
            extra[k] = -demand.amount(visit, k);
        }
        double price = ofExtra(trip, -1, -demand.total[visit])
                + ofReplacing(trip.route, nodes.prev[visit], nodes.next[visit], nothing)
                + ofAssigning(trip.route, visit, -1);
        boolean usesWater = instance.rules.rationsWater && !nodes.skipped[visit];
        return usesWater
                ? price + penalties.water * water.change(Nodes.NONE, visit, 1, instance.mustWash[visit] ? 1 : 0)
                : price;
    }

    /** For the driving, time and fees if the nodes between two others gave way to these places; loads aside. */
    public double ofReplacing(Route route, int before, int after, IntList places) {
        Network network = route.truck.network;
        double distance = 0;
        double time = 0;
        double fees = 0;
        for (int node = before; node != after; node = nodes.next[node]) {
            int place = nodes.place[node];
            distance -= nodes.leg[node];
            time -= network.duration(place, nodes.place[nodes.next[node]])
                    + (node == before ? 0 : duration.work(route.truck, place));
            fees -= node == before ? 0 : instance.fee[place];
        }
        int here = nodes.place[before];
        for (int i = 0; i <= places.size(); i++) {
            int there = i < places.size() ? places.get(i) : nodes.place[after];
            distance += network.distance(here, there);
            time += network.duration(here, there) + (i < places.size() ? duration.work(route.truck, there) : 0);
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

    /** The least that a route could be worth on another kind of truck that drives alike, water aside. */
    public double boundOnTruck(Route route, Truck truck) {
        Network network = truck.network;
        int first = nodes.next[route.start];
        int last = nodes.prev[route.end];
        double distance = route.distance;
        if (truck.depot != route.truck.depot || truck.end != route.truck.end) {
            distance += network.distance(truck.depot, nodes.place[first]) - nodes.leg[route.start];
            distance += network.distance(nodes.place[last], truck.end) - nodes.leg[last];
        }
        int compactions = 0;
        double overload = load.dailyOverload(truck, route.visits, route.waste);
        for (int opener = route.start; opener != route.end; opener = solution.trip(opener).closer) {
            load.bound(solution.trip(opener), truck.compartments, demand.nothing, 0);
            compactions += load.compactions;
            overload += load.overload;
        }
        double time = route.work + (network.hasOnePace() ? distance * network.pace() : 0);
        double late = DurationRule.lateness(truck, time);
        return truck.fixedCost
                + route.fees
                + penalties.price(truck, distance, time, compactions, overload, late)
                + evaluator.ofThresholds(truck, distance, time);
    }

    /** A barred visit has its penalty. One that the truck could never serve, or would bring home, has none. */
    private boolean isRefused(Trip trip, int visit) {
        Truck truck = trip.route.truck;
        return (trip.homeward & demand.types[visit]) != 0
                || !(solution.eligibility.allows(truck, visit) || truck.isBarredFrom(visit));
    }

    private double ofExtra(Trip trip, int visits, double waste) {
        load.bound(trip, trip.compartments, extra, 0);
        double overload = load.overload - trip.overload + load.dailyChange(trip.route, visits, waste);
        return penalties.price(trip.route.truck, 0, 0, moreCompactions(trip), overload, 0);
    }

    private double ofVisit(Trip trip, int visit, double detour) {
        double overload = load.overload - trip.overload + load.dailyChange(trip.route, 1, demand.total[visit]);
        return evaluator.priceChange(trip.route, detour, moreCompactions(trip), overload)
                + ofAssigning(trip.route, visit, 1);
    }

    /** What it means that this truck, of all, gains ({@code sign} 1) or loses ({@code sign} -1) a visit. */
    public double ofAssigning(Route route, int visit, int sign) {
        double price = instance.rules.restricted ? penalties.access * access.change(route.truck, visit, sign) : 0;
        return instance.rules.keepsAreas ? price + evaluator.areas.change(route, visit, sign) : price;
    }

    private double ofWash(int visit, int after) {
        return penalties.water * water.changeWith(visit, after);
    }

    private int moreCompactions(Trip trip) {
        return load.compactions - trip.compactions;
    }

    private boolean hasOneTank(Trip trip) {
        return nodes.tank[trip.opener] == nodes.tank[nodes.prev[trip.closer]];
    }
}
