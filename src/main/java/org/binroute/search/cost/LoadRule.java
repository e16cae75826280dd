package org.binroute.search.cost;

import java.util.Arrays;
import org.binroute.search.Parameters;
import org.binroute.search.data.Compartments;
import org.binroute.search.data.Demand;
import org.binroute.search.data.Instance;
import org.binroute.search.data.PackedLoads;
import org.binroute.search.data.PackedRoom;
import org.binroute.search.data.Truck;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Figures;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;

/**
 * Compartments, compaction, payload and the limits for a day. Overload is measured in mean points.
 *
 * <p>A compartment with total T above its capacity C is compacted at the last visit where the load P still fits, and
 * then holds T - shrink * P. Taking P = C gives a lower bound in constant time; P is looked up only for an offer that could win.
 * The summary has the tightest compartments as {@link PackedLoads}, and takes P = C for any others.
 */
public final class LoadRule {
    /** The results of the last call. */
    public int compactions;

    public double overload;

    /** By visit: the weight of its trip when that was last set. It outlasts the trip, and serves routes off the solution. */
    final double[] weights;

    private final Solution solution;
    private final Instance instance;

    private final Demand demand;
    private final double[] amounts;
    private final double[] pointsPerAmount;
    private final double[] scratch;
    private final Penalties penalties;
    private final PackedLoads packed;
    private final long[] packedAmounts;
    private final IntList routeStops = new IntList();
    private final IntList routeCompactions = new IntList();

    LoadRule(Solution solution, Penalties penalties) {
        this.solution = solution;
        this.penalties = penalties;
        instance = solution.instance;
        demand = instance.demand;
        amounts = demand.amounts;
        pointsPerAmount = demand.pointsPerAmount;
        packed = instance.packed;
        packedAmounts = packed.amounts;
        scratch = new double[demand.compartments];
        weights = new double[instance.visits];
        Arrays.fill(weights, 1);
    }

    private static double graded(double points) {
        return Penalties.graded(points, Parameters.Penalty.SLIGHT_OVERLOAD);
    }

    /** For a committed solution, which must then be committed again. */
    public void setWeight(Trip trip, double weight) {
        trip.weight = weight;
        for (int position = 1; position < trip.legs; position++) {
            if (solution.isVisit(trip.places[position])) {
                weights[trip.places[position]] = weight;
            }
        }
        if (trip.route.figures.overload > 0 && (trip.carries || trip.figures.overload > 0)) {
            solution.journal.edit(trip);
        }
    }

    // Summary

    /** About the least that a visit adds to a trip. Most trips are full, and this rules them out. */
    double bound(Trip trip, int visit) {
        return boundWith(trip, packedAmounts[visit]);
    }

    /** About the least that a trip's penalty changes by with so much more packed load. */
    public double boundWith(Trip trip, long more) {
        return penalties.load
                * trip.weight
                * (packed.pointsPerStep * PackedLoads.sumOfLanes(PackedLoads.over(trip.room.excess(trip.load + more)))
                        - trip.overload);
    }

    public double penalty(Trip trip) {
        return penalties.load * trip.weight * trip.overload;
    }

    /** What the iteration has added to that, for a trip that it has changed. */
    public double addedPenalty(Trip trip) {
        return penalties.load * trip.weight * (trip.overload - trip.committedOverload());
    }

    /** For the overload and the compactions with a visit on a leg. */
    double price(Trip trip, int visit, int leg) {
        estimate(trip, visit, leg);
        return ofResults(trip);
    }

    void insert(Trip trip, Position offer) {
        count(trip, offer.visit, 1);
        trip.overload = offer.overload;
        trip.compactions = offer.compactions;
    }

    /** Adds ({@code sign} 1) or takes away ({@code sign} -1) a visit's waste. */
    void count(Trip trip, int visit, int sign) {
        trip.load += sign * packedAmounts[visit];
        for (int i = 0; i < trip.unpacked.length; i++) {
            trip.unpacked[i] += sign * demand.amount(visit, packed.unpacked[i]);
        }
    }

    /** Enters the overload and the compactions of a trip that has lost visits, and returns what they add. */
    double reprice(Trip trip) {
        estimate(trip, Visits.NONE, -1);
        double price = ofResults(trip);
        trip.overload = overload;
        trip.compactions = compactions;
        return price;
    }

    /** Whether a trip would compact better if it were driven the other way, which then changes nothing else. */
    public boolean isBetterReversed(Trip trip) {
        long lanes = trip.isReversible ? trip.room.lanesThatDependOnOrder(trip.load) : 0;
        return lanes != 0 && inDirection(trip, 0, -1, lanes, -1) < inDirection(trip, 0, -1, lanes, 1);
    }

    /** For the limits on a route's visits and waste, if it gains ({@code sign} 1) or loses ({@code sign} -1) a visit. */
    double dailyPrice(Route route, int visit, int sign) {
        return route.truck.hasDailyLimits
                ? penalties.load
                        * (dailyOverload(route.truck, route.visits + sign, route.waste + sign * demand.total[visit])
                                - dailyOverload(route.truck, route.visits, route.waste))
                : 0;
    }

    /** The least that a route's loads would add on a kind of truck. */
    double boundOnTruck(Route route, Truck truck) {
        double bound = penalties.load * dailyOverload(truck, route.visits, route.waste);
        PackedRoom room = packed.room(truck, false);
        for (int index = 0; index < route.tripCount; index++) {
            Trip trip = route.trips[index];
            bound += penalties.load * trip.weight * inPoints(room.excess(trip.load))
                    + truck.compactionCost * room.compactions(trip.load);
        }
        return bound;
    }

    /** Whether what a site refuses of one trip's load could stay aboard through the next. */
    public boolean couldCarry(Trip trip, Trip next, int site) {
        boolean goesHome = !instance.places.isSite(next.closer());
        for (int k = 0; k < demand.wasteTypes; k++) {
            if (!accepts(site, k)
                    && total(trip, k) > (goesHome ? 0 : trip.route.truck.compartments.ceiling[k] - total(next, k))) {
                return false;
            }
        }
        return true;
    }

    private double ofResults(Trip trip) {
        return penalties.load * trip.weight * (overload - trip.overload)
                + trip.route.truck.compactionCost * (compactions - trip.compactions);
    }

    /** A trip that can be reversed counts in the direction that compacts better. */
    private void estimate(Trip trip, int visit, int leg) {
        long guest = visit == Visits.NONE ? 0 : packedAmounts[visit];
        long load = trip.load + guest;
        PackedRoom room = trip.room;
        long lanes = trip.carries ? 0 : room.lanesThatDependOnOrder(load);
        compactions = room.compactions(load);
        overload = lanes == 0 ? inPoints(room.excess(load)) : inDirection(trip, guest, leg, lanes, 1);
        if (lanes != 0 && overload > 0 && trip.isReversible) {
            double backwards = inDirection(trip, guest, leg, lanes, -1);
            overload = backwards < overload ? backwards : overload;
        }
        if (trip.unpacked.length > 0) {
            estimateUnpacked(trip, visit);
        }
    }

    private void estimateUnpacked(Trip trip, int visit) {
        Compartments room = trip.room.compartments;
        for (int i = 0; i < trip.unpacked.length; i++) {
            int k = packed.unpacked[i];
            double over = trip.unpacked[i] + (visit == Visits.NONE ? 0 : demand.amount(visit, k)) - room.capacity[k];
            compactions += over > 0 && room.shrink[k] > 0 ? 1 : 0;
            overload += excess(room, k, over, room.capacity[k]);
        }
    }

    /** Walks back from the trip's end, and takes visits off each of some lanes until it fits without compacting. */
    private double inDirection(Trip trip, long guest, int leg, long lanes, int direction) {
        PackedRoom room = trip.room;
        int[] places = trip.places;
        long load = trip.load + guest;
        long fitting = load;
        int beforeGuest = direction > 0 ? leg : leg + 1;
        int position = direction > 0 ? trip.legs - 1 : 1;
        long full = lanes;
        for (int left = trip.legs; full != 0 && left > 0; left--, position -= direction) {
            if (position == beforeGuest) {
                fitting -= guest & full;
                full &= room.compactedLanes(fitting);
            }
            fitting -= packedAmounts[places[position]] & full;
            full &= room.compactedLanes(fitting);
        }
        return inPoints(room.excess(load) + room.spaceLost(fitting, lanes));
    }

    private double inPoints(long excess) {
        double points = 0;
        int lane = 0;
        for (long over = PackedLoads.over(excess); over != 0; over >>>= PackedLoads.LANE_BITS) {
            points += graded(PackedLoads.lane(over, 0) * packed.pointsPerStepIn[lane++]);
        }
        return points;
    }

    // Exact

    /** Whether some site of the route leaves waste aboard. */
    boolean carriesAcrossTrips(Route route) {
        for (int index = 1; instance.rules.selective && index < route.tripCount; index++) {
            if (instance.sites.isSelective(route.trips[index].opener())) {
                return true;
            }
        }
        return false;
    }

    /** For the trip with this index on its route, once its times are settled. Loads that run across trips come later. */
    void settle(Trip trip, int index, boolean carries) {
        Truck truck = trip.route.truck;
        Figures figures = trip.figures;
        trip.room = packed.room(truck, index == 0);
        trip.carries = carries;
        trip.homeward = instance.rules.unloads && index == trip.route.tripCount - 1 ? -1 : 0;
        trip.isReversible = truck.isReversible
                && trip.stations == 0
                && trip.opener() == trip.closer()
                && !carries
                && !instance.rules.timedByStop
                && !instance.rules.directed
                && !(instance.rules.ties && hasOrderedVisit(trip));
        if (trip.weight == 0) {
            trip.weight = solution.isVisit(trip.places[trip.legs / 2]) ? weights[trip.places[trip.legs / 2]] : 1;
        }
        Arrays.fill(scratch, 0);
        for (int position = trip.legs - 1; position > 0; position--) {
            int place = trip.places[position];
            if (solution.isVisit(place)) {
                figures.waste += demand.total[place];
                for (int k = 0; k < scratch.length; k++) {
                    scratch[k] += amounts[place * scratch.length + k];
                }
            }
        }
        if (!carries) {
            summarise(trip);
            double sum = 0;
            Compartments room = trip.room.compartments;
            for (int k = 0; k < scratch.length; k++) {
                if (scratch[k] > room.capacity[k]) {
                    sum += excess(room, k, scratch[k] - room.capacity[k], room.shrink[k] > 0 ? compact(trip, k) : 0);
                }
            }
            figures.overload +=
                    sum * trip.weight + (trip.homeward != 0 && figures.waste > 0 ? Parameters.Penalty.HOME_LOADED : 0);
            figures.overloadedTrips = figures.overload > 0 ? 1 : 0;
        }
    }

    private boolean hasOrderedVisit(Trip trip) {
        for (int position = 1; position < trip.legs; position++) {
            if (instance.locks.isOrdered(instance.calendar.point[trip.places[position]])) {
                return true;
            }
        }
        return false;
    }

    /** Loads that run across trips have no exact summary, so the route is walked. Each trip's summary has what shares its room. */
    void settleCarried(Route route) {
        IntList compacted = routeCompactions;
        route.list(routeStops);
        walkTrips(route.truck, routeStops, compacted);
        route.figures.overload = overload;
        for (int i = 0; i < compacted.size(); i++) {
            int index = 0;
            int position = compacted.get(i) / demand.wasteTypes + 1;
            for (; position > route.trips[index].legs; index++) {
                position -= route.trips[index].legs;
            }
            noteCompaction(route.trips[index], position);
        }
        for (int index = 0; index < route.tripCount; index++) {
            Trip trip = route.trips[index];
            trip.homeward = 0;
            for (int k = 0; k < scratch.length; k++) {
                scratch[k] = k < demand.wasteTypes ? shared(route, index, k) : total(trip, k);
            }
            summarise(trip);
            trip.figures.overloadedTrips = trip.overload > 0 && trip.visits() > 0 && route.figures.overload > 0 ? 1 : 0;
        }
    }

    /** The waste of one type on all trips between the two unloadings of it that lie round a trip. */
    private double shared(Route route, int index, int k) {
        int last = index;
        int first = index;
        while (first > 0 && !accepts(route.trips[first].opener(), k)) {
            first--;
        }
        while (last + 1 < route.tripCount && !accepts(route.trips[last].closer(), k)) {
            last++;
        }
        route.trips[index].homeward |= last + 1 == route.tripCount ? 1L << k : 0;
        double total = 0;
        for (; first <= last; first++) {
            total += total(route.trips[first], k);
        }
        return total;
    }

    private double total(Trip trip, int k) {
        double total = 0;
        for (int position = 1; position < trip.legs; position++) {
            total += solution.isVisit(trip.places[position]) ? demand.amount(trip.places[position], k) : 0;
        }
        return total;
    }

    /** From the exact loads in the scratch array, which clears the rounding that the packed one has gathered. */
    private void summarise(Trip trip) {
        trip.load = packed.pack(scratch);
        for (int i = 0; i < trip.unpacked.length; i++) {
            trip.unpacked[i] = scratch[packed.unpacked[i]];
        }
        reprice(trip);
    }

    /** Compacts at the last visit where the load still fits, or else at the first, and returns what is compacted. */
    private double compact(Trip trip, int k) {
        Compartments room = trip.room.compartments;
        double load = scratch[k];
        int first = 1;
        while (!solution.isVisit(trip.places[first])) {
            first++;
        }
        int position = trip.legs - 1;
        for (; position > first && (load > room.capacity[k] || !solution.isVisit(trip.places[position])); position--) {
            load -= solution.isVisit(trip.places[position]) ? amounts[trip.places[position] * scratch.length + k] : 0;
        }
        noteCompaction(trip, position);
        return load > room.capacity[k] || position <= room.pastVisits ? 0 : load;
    }

    private void noteCompaction(Trip trip, int position) {
        double time = trip.route.truck.compactionTime;
        trip.figures.compactions++;
        trip.figures.busy += time;
        if (instance.rules.timedByStop) {
            trip.stays[position] += time;
        }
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
                ? graded(Math.max(0, visits - truck.maxPoints)
                        + Math.max(0, waste - truck.maxDailyLoad) * demand.pointsPerTotal)
                : 0;
    }

    /** Follows each compartment, and lists each compaction as its position times the waste types plus its type. */
    public void walk(Truck truck, IntList stops, IntList compacted) {
        walkTrips(truck, stops, compacted);
        int visits = 0;
        double waste = 0;
        for (int i = 0; truck.hasDailyLimits && i < stops.size(); i++) {
            visits += solution.isVisit(stops.get(i)) ? 1 : 0;
            waste += solution.isVisit(stops.get(i)) ? demand.total[stops.get(i)] : 0;
        }
        overload += dailyOverload(truck, visits, waste);
        compactions = compacted.size();
    }

    private void walkTrips(Truck truck, IntList stops, IntList compacted) {
        compacted.clear();
        overload = 0;
        for (int k = 0; k < demand.wasteTypes; k++) {
            walkCompartment(truck, stops, k, compacted);
        }
        if (demand.compartments > demand.wasteTypes) {
            walkWeight(truck, stops);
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
        return left > 0 ? graded(left * pointsPerAmount[k]) : 0;
    }

    private boolean accepts(int place, int wasteType) {
        return (instance.sites.accepted(place) >>> wasteType & 1) != 0;
    }
}
