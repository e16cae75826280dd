package org.binroute.search.cost;

import java.util.Arrays;
import org.binroute.search.Parameters;
import org.binroute.search.data.Compartments;
import org.binroute.search.data.Demand;
import org.binroute.search.data.Instance;
import org.binroute.search.data.PackedLoads;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;

/**
 * Compartments, compaction, payload and the limits for a day. Overload is measured in mean points.
 *
 * <p>A compartment with total T above its capacity C is compacted at the last visit where the load P still fits, and
 * then holds T - shrink * P. Taking P = C gives a lower bound in constant time; only the exact figure looks P up.
 */
public final class LoadRule {
    /** The results of the last call. */
    public int compactions;

    public double overload;

    /** By visit: the weight of its trip when that was last set. It outlasts the trip, and serves routes off the solution. */
    final double[] weights;

    private final Solution solution;
    private final Instance instance;
    private final Nodes nodes;
    private final Demand demand;
    private final double[] amounts;
    private final double[] pointsPerAmount;
    private final double[] scratch;

    /** By compartment: where the last {@link #measure} had it compacted. */
    private final int[] compactedAt;

    public LoadRule(Solution solution) {
        this.solution = solution;
        instance = solution.instance;
        nodes = solution.nodes;
        demand = instance.demand;
        amounts = demand.amounts;
        pointsPerAmount = demand.pointsPerAmount;
        scratch = new double[demand.compartments];
        weights = new double[instance.visits];
        Arrays.fill(weights, 1);
        compactedAt = new int[demand.compartments];
    }

    /** Beyond a slight overload it counts squared, or at a low penalty whole routes would pour into their neighbours. */
    public static double gravity(double points) {
        return points <= Parameters.Penalty.SLIGHT_OVERLOAD
                ? points
                : points * points / Parameters.Penalty.SLIGHT_OVERLOAD;
    }

    public void setWeight(Trip trip, double weight) {
        solution.journal.edit(trip.route);
        solution.journal.edit(trip).weight = weight;
        for (int node = nodes.next[trip.opener]; node != trip.closer; node = nodes.next[node]) {
            if (solution.isVisit(node)) {
                weights[node] = weight;
            }
        }
    }

    // Screen

    /** The {@link PackedLoads} steps that two trips are overloaded by, once a load has passed from one to the other. */
    public static double screen(Trip gainer, Trip loser, long load) {
        return gainer.weight * PackedLoads.sumOfLanes(PackedLoads.over(gainer.excess + load))
                + loser.weight * PackedLoads.sumOfLanes(PackedLoads.over(loser.excess - load));
    }

    /** The steps that no trade between two trips could avoid. */
    static double screenPooled(Trip one, Trip other) {
        double lighter = one.weight < other.weight ? one.weight : other.weight;
        return lighter * PackedLoads.sumOfLanes(PackedLoads.over(PackedLoads.pooled(one.excess, other.excess)));
    }

    /** Whether what a site refuses of one trip's load could stay aboard through the next. */
    public boolean couldCarry(Trip trip, Trip next, int site) {
        for (int k = 0; k < demand.wasteTypes; k++) {
            double room = next.closer == next.route.end ? 0 : trip.route.truck.compartments.ceiling[k] - next.load[k];
            if (!accepts(site, k) && trip.load[k] > room) {
                return false;
            }
        }
        return true;
    }

    // Estimate

    /** The lower bound for the trip in some compartments, with {@code extra[at + k]} more in each compartment k. */
    public void bound(Trip trip, Compartments room, double[] extra, int at) {
        double[] load = trip.route.selectiveStops == 0 ? trip.load : withCarried(trip);
        int count = 0;
        double sum = 0;
        for (int k = 0; k < load.length; k++) {
            double over = load[k] + extra[at + k] - room.capacity[k];
            if (over > 0) {
                count += room.shrink[k] > 0 ? 1 : 0;
                sum += excess(room, k, over, room.capacity[k]);
            }
        }
        compactions = count;
        overload = sum * trip.weight;
    }

    /** The trip with the visit {@code guest} after the node {@code host}; exact unless loads run across trips. */
    void measure(Trip trip, int guest, int host) {
        Compartments room = trip.compartments;
        double[] load = trip.load;
        if (trip.route.selectiveStops > 0) {
            bound(trip, room, amounts, guest * load.length);
            return;
        }
        int count = 0;
        double sum = 0;
        for (int k = 0; k < load.length; k++) {
            double extra = guest == Nodes.NONE ? 0 : amounts[guest * load.length + k];
            double over = load[k] + extra - room.capacity[k];
            if (over > 0) {
                sum += excess(room, k, over, room.shrink[k] > 0 ? lastFitting(trip, k, extra, host, count++) : 0);
            }
        }
        compactions = count;
        overload = sum * trip.weight;
    }

    /** The trip of a row's visits from position {@code from} up to, and without, {@code to}. */
    public void weigh(Compartments room, LoadSums row, int from, int to) {
        double[] sums = row.sums;
        int width = scratch.length;
        int count = 0;
        double sum = 0;
        for (int k = 0; k < width; k++) {
            double base = sums[from * width + k];
            double full = base + room.capacity[k];
            int at = to * width + k;
            double over = sums[at] - full;
            if (over > 0) {
                count += room.shrink[k] > 0 ? 1 : 0;
                while (room.shrink[k] > 0 && sums[at] > full) {
                    at -= width;
                }
                sum += excess(room, k, over, at > (from + room.pastVisits) * width ? sums[at] - base : 0);
            }
        }
        compactions = count;
        overload = sum;
    }

    /** Whether the truck could take the visit alone. */
    public boolean holds(Truck truck, int visit) {
        boolean fits = dailyOverload(truck, 1, demand.total[visit]) == 0;
        for (int k = 0; k < demand.compartments; k++) {
            fits &= demand.amount(visit, k) <= truck.firstCompartments.capacity[k];
        }
        return fits;
    }

    /** How far a route passes its limits for the day. */
    public double dailyOverload(Truck truck, int visits, double waste) {
        return truck.hasDailyLimits
                ? Math.max(0, visits - truck.maxPoints)
                        + Math.max(0, waste - truck.maxDailyLoad) * demand.pointsPerTotal
                : 0;
    }

    double dailyChange(Route route, int visits, double waste) {
        return route.truck.hasDailyLimits
                ? dailyOverload(route.truck, route.visits + visits, route.waste + waste)
                        - dailyOverload(route.truck, route.visits, route.waste)
                : 0;
    }

    /** Brings a trip's figures up to date, on a route whose sites all empty the truck. */
    public void settle(Trip trip) {
        inheritWeight(trip);
        measure(trip, Nodes.NONE, Nodes.NONE);
        trip.homeward = instance.rules.unloads && trip.closer == trip.route.end ? -1 : 0;
        boolean comesHomeLoaded = trip.homeward != 0 && !trip.isEmpty();
        solution.totals.enter(trip, compactions, overload + (comesHomeLoaded ? Parameters.Penalty.HOME_LOADED : 0));
        if (instance.rules.timed && instance.rules.compacts) {
            noteCompactingTimes(trip);
        }
    }

    /** Tells each trip of a route with selective sites what shares its compartments, and bounds its figures. */
    void settleCarried(Route route) {
        for (int k = 0; k < demand.wasteTypes; k++) {
            for (int first = route.start; first != route.end; ) {
                first = settleCarried(solution.trip(first), k);
            }
        }
        for (int opener = route.start; opener != route.end; opener = solution.trip(opener).closer) {
            Trip trip = solution.trip(opener);
            solution.journal.touchedTrips.add(opener);
            trip.outdate();
            inheritWeight(trip);
            bound(trip, trip.compartments, demand.nothing, 0);
            solution.totals.enter(trip, compactions, overload);
        }
    }

    // Exact

    /** Follows each compartment, and lists each compaction as its position times the waste types plus its type. */
    public void walk(Truck truck, IntList stops, IntList compacted) {
        compacted.clear();
        overload = 0;
        for (int k = 0; k < demand.wasteTypes; k++) {
            walkCompartment(truck, stops, k, compacted);
        }
        if (demand.compartments > demand.wasteTypes) {
            walkWeight(truck, stops);
        }
        int visits = 0;
        double waste = 0;
        for (int i = 0; truck.hasDailyLimits && i < stops.size(); i++) {
            visits += solution.isVisit(stops.get(i)) ? 1 : 0;
            waste += solution.isVisit(stops.get(i)) ? demand.total[stops.get(i)] : 0;
        }
        overload += dailyOverload(truck, visits, waste);
        compactions = compacted.size();
    }

    /** Tells a route's visits how long they compact, from its places and the compactions that a walk has listed. */
    void noteCompactingTimes(Route route, IntList stops, IntList compacted) {
        compacted.sort();
        for (int i = 0, c = 0; i < stops.size(); i++) {
            int here = 0;
            for (; c < compacted.size() && compacted.get(c) < (i + 1) * demand.wasteTypes; c++) {
                here++;
            }
            if (solution.isVisit(stops.get(i))) {
                solution.setCompacting(route, stops.get(i), here * route.truck.compactionTime);
            }
        }
    }

    private void walkCompartment(Truck truck, IntList stops, int k, IntList compacted) {
        double total = 0;
        double fitting = 0;
        int lastFitting = -1;
        Compartments room = truck.firstCompartments;
        for (int i = 0; i <= stops.size(); i++) {
            int place = i < stops.size() ? stops.get(i) : truck.end;
            if (solution.isVisit(place)) {
                total += demand.amount(place, k);
                if (total <= room.capacity[k] || lastFitting < 0) {
                    fitting = total <= room.capacity[k] && i >= room.pastVisits ? total : 0;
                    lastFitting = i;
                }
            } else if (i == stops.size() || accepts(place, k)) {
                if (total > room.capacity[k]) {
                    compacted.addIf(lastFitting * demand.wasteTypes + k, room.shrink[k] > 0);
                    overload += weights[stops.get(lastFitting)] * excess(room, k, total - room.capacity[k], fitting);
                }
                overload +=
                        i == stops.size() && instance.rules.unloads && total > 0 ? Parameters.Penalty.HOME_LOADED : 0;
                total = 0;
                lastFitting = -1;
                room = truck.compartments;
            }
        }
    }

    private void walkWeight(Truck truck, IntList stops) {
        Arrays.fill(scratch, 0);
        double share = 1;
        for (int i = 0; i <= stops.size(); i++) {
            int place = i < stops.size() ? stops.get(i) : truck.end;
            share = solution.isVisit(place) ? weights[place] : share;
            double weight = 0;
            for (int k = 0; k < demand.wasteTypes; k++) {
                weight += scratch[k] * demand.density[k];
                scratch[k] = solution.isVisit(place)
                        ? scratch[k] + demand.amount(place, k)
                        : accepts(place, k) ? 0 : scratch[k];
            }
            if (i == stops.size() || instance.places.isSite(place)) {
                overload += share
                        * excess(
                                truck.compartments,
                                demand.wasteTypes,
                                weight - truck.compartments.capacity[demand.wasteTypes],
                                0);
            }
        }
    }

    /** What is still too much once a load is compacted, in mean points. */
    private double excess(Compartments room, int k, double over, double compacted) {
        double left = over - room.shrink[k] * compacted;
        return left > 0 ? gravity(left * pointsPerAmount[k]) : 0;
    }

    /** Walks back from the trip's end, where the part that does not fit is short. */
    private double lastFitting(Trip trip, int k, double extra, int host, int compaction) {
        double capacity = trip.compartments.capacity[k];
        double load = trip.load[k] + extra;
        int node = nodes.prev[trip.closer];
        for (; load > capacity; node = nodes.prev[node]) {
            if (node == host) {
                load -= extra;
            }
            if (node == trip.opener) {
                break;
            }
            if (node < demand.visits && load > capacity) {
                load -= amounts[node * trip.load.length + k];
            }
        }
        compactedAt[compaction] = node;
        return trip.compartments.pastVisits > 0
                        && node != host
                        && visitAtOrBefore(node, trip) == nodes.next[trip.opener]
                ? 0
                : load;
    }

    private void noteCompactingTimes(Trip trip) {
        for (int i = 0; i < compactions; i++) {
            compactedAt[i] = visitAtOrBefore(compactedAt[i], trip);
        }
        for (int node = nodes.next[trip.opener]; node != trip.closer; node = nodes.next[node]) {
            int here = 0;
            for (int i = 0; i < compactions; i++) {
                here += compactedAt[i] == node ? 1 : 0;
            }
            solution.setCompacting(trip.route, node, here * trip.route.truck.compactionTime);
        }
    }

    /** The trip's first visit stands in where none is before the node. */
    private int visitAtOrBefore(int node, Trip trip) {
        int visit = node;
        while (!solution.isVisit(visit) && visit != trip.opener) {
            visit = nodes.prev[visit];
        }
        while (!solution.isVisit(visit)) {
            visit = nodes.next[visit];
        }
        return visit;
    }

    /** Covers the trips from one up to the next site that takes a type, and returns the node after them. */
    private int settleCarried(Trip first, int k) {
        double total = first.load[k];
        int end = first.closer;
        for (; end != first.route.end && !accepts(nodes.place[end], k); end = solution.trip(end).closer) {
            total += solution.trip(end).load[k];
        }
        for (int opener = first.opener; opener != end; opener = solution.trip(opener).closer) {
            Trip trip = solution.trip(opener);
            trip.carried[k] = total - trip.load[k];
            trip.homeward = end == first.route.end ? trip.homeward | 1L << k : trip.homeward & ~(1L << k);
        }
        return end;
    }

    private void inheritWeight(Trip trip) {
        if (trip.weight == 0) {
            trip.weight = trip.visits == 0 ? 1 : weights[visitAtOrBefore(trip.opener, trip)];
        }
    }

    private double[] withCarried(Trip trip) {
        for (int k = 0; k < scratch.length; k++) {
            scratch[k] = trip.load[k] + trip.carried[k];
        }
        return scratch;
    }

    private boolean accepts(int place, int wasteType) {
        return (instance.sites.accepted(place) >>> wasteType & 1) != 0;
    }
}
