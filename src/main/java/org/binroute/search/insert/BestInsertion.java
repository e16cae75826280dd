package org.binroute.search.insert;

import org.binroute.network.Detours;
import org.binroute.network.Places;
import org.binroute.search.Parameters.Crews;
import org.binroute.search.Parameters.Insertion;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.InsertionCost;
import org.binroute.search.cost.Position;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.data.Visits;
import org.binroute.search.service.Links;
import org.binroute.search.solution.Journal;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;

/**
 * Puts a visit where it adds least to the value: on a trip that the iteration has changed, on that of a neighbour, or on
 * a new trip or route. The visit keeps its day, and gets the approach that suits the position.
 */
public final class BestInsertion {
    private static final int SIGN = Integer.SIZE - 1;

    /** The trucks that may be sent out. */
    public enum Spares {
        ALL,
        OWNED,
        NONE
    }

    public Spares spares = Spares.ALL;

    /** Whether all legs of a trip are priced, and not only its shortest detour. */
    public boolean isThorough = true;

    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Instance instance;
    private final Journal journal;
    private final Rng random;
    private final InsertionCost cost;
    private final Position best;
    private final Links links;
    private final ChainInsertion chains;
    private final int neighbours;
    private final int[] nextApproach;

    /** By visit: about the least that a trip or route of its own adds. */
    private final double[] leastApart;

    private final IntList stops = new IntList();

    /** Numbers the insertions, so that each tries a trip once; and by trip, the last that has tried it. */
    private int insertion;

    private int[] triedBy = {};
    private final int[] untried;
    private int visit;
    private int day;

    /** Whether none of its neighbours is on a route that day. */
    private boolean isAlone;

    public BestInsertion(Solution solution, CostEvaluator evaluator, Rng random, int neighbours) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.random = random;
        instance = solution.instance;
        journal = solution.journal;
        cost = evaluator.insertions;
        best = cost.best;
        links = new Links(instance);
        chains = new ChainInsertion(solution, evaluator);
        this.neighbours = neighbours;
        nextApproach = instance.calendar.nextApproach;
        untried = new int[Insertion.WIDENING * neighbours + 1];
        leastApart = new double[instance.visits];
        for (int each = 0; each < leastApart.length; each++) {
            leastApart[each] = leastApart(each);
        }
    }

    /** Inserts the visit unless it is cheaper left out. */
    public boolean insert(int inserted) {
        return insert(inserted, evaluator.prize(instance.calendar.point[inserted]));
    }

    /** As {@link #insert(int)}, for a caller that has refills placed afterwards. */
    public boolean insertIgnoringWater(int inserted) {
        double water = evaluator.penalties.water;
        evaluator.penalties.water = 0;
        boolean done = insert(inserted);
        evaluator.penalties.water = water;
        return done;
    }

    /** Inserts the visit if that adds less than {@code budget} to the value. */
    public boolean insert(int inserted, double budget) {
        return apply(find(inserted, budget, 0));
    }

    /** As {@link #insert(int, double)}, on any trip but one. */
    public boolean insertOutside(Trip excluded, int inserted, double budget) {
        return apply(find(inserted, budget, excluded.id));
    }

    /** Inserts the visit on the best of all legs of one route, water aside, unless it is cheaper left out. */
    public boolean insertInto(Route route, int inserted) {
        double water = evaluator.penalties.water;
        evaluator.penalties.water = 0;
        begin(inserted, evaluator.prize(instance.calendar.point[inserted]));
        tryRoute(route, 0);
        evaluator.penalties.water = water;
        return apply(best);
    }

    /** Gives the visit a route of its own, or a trip beside one that the iteration has changed. */
    public boolean insertApart(int inserted, double budget) {
        begin(inserted, budget);
        tryApart();
        return apply(best);
    }

    /** The best position below the budget, until the next call. Takes the id of a trip to leave out, or 0. */
    Position find(int inserted, double budget, int excluded) {
        begin(inserted, budget);
        if (instance.rules.ties && tryTied(excluded)) {
            return best;
        }
        triedBy[excluded] = insertion;
        // These have room, so they come first and give a price that rules most others out.
        for (int i = 0, edited = journal.editedTrips.size(), left = Insertion.MOST_EDITED_TRIPS;
                i < edited && left > 0;
                i++) {
            Trip trip = journal.editedTrip(i);
            if (isOnItsDay(trip) && trip.id != excluded) {
                left--;
                tryTrip(trip);
            }
        }
        if (!isThorough && isCheap()) {
            return best;
        }
        tryBesideNeighbours();
        if (isAlone || (instance.rules.restricted && best.price >= evaluator.penalties.access)) {
            tryAllowedRoutes();
        }

        if (best.price > leastApart[visit]) {
            tryApart();
        }
        return best;
    }

    /** Of the truck that a position is on. */
    int crewAt(Position position) {
        return position.kind == Position.Kind.NEW_ROUTE
                ? instance.trucks[position.where].crew
                : journal.trips[position.where].route.truck.crew;
    }

    boolean apply(Position position) {
        if (position.kind == Position.Kind.LEG) {
            cost.insert(position);
        } else if (position.kind == Position.Kind.NEW_TRIP) {
            Trip next = journal.trips[position.where];
            cost.insertApart(position, listStops(next.route.truck, position.visit, next.places[1]));
        } else if (position.kind == Position.Kind.NEW_ROUTE) {
            Truck truck = instance.trucks[position.where];
            cost.insertApart(position, listStops(truck, position.visit, truck.end));
        }
        return position.kind != Position.Kind.NOWHERE;
    }

    private void begin(int inserted, double budget) {
        evaluator.summarise();
        visit = inserted;
        insertion++;
        day = instance.calendar.day[inserted];
        if (triedBy.length < journal.trips.length) {
            triedBy = new int[journal.trips.length];
        }
        best.clear(budget);
    }

    /** Whether other trips would seldom beat the best position so far. For a visit with a window they often do. */
    private boolean isCheap() {
        return best.price < cost.unavoidable(visit) + Insertion.CHEAP * evaluator.scale.leg
                && best.kind != Position.Kind.NOWHERE
                && instance.windows.isAlwaysOpen(visit);
    }

    private boolean isOnItsDay(Trip trip) {
        return trip.isInUse && trip.route.truck.day == day;
    }

    /** Returns whether ties leave the visit no other positions than those that it has tried. */
    private boolean tryTied(int excluded) {
        Route route = evaluator.locks.routeFor(visit);
        if (route == null) {
            return random.unit() > Crews.CHAIN_CUT_SHARE && chains.offer(visit) && best.kind != Position.Kind.NOWHERE;
        }
        int before = evaluator.locks.adjacent(visit, -1);
        int mate = before != Visits.NONE ? before : evaluator.locks.adjacent(visit, 1);
        if (mate == Visits.NONE || solution.route(mate) != route) {
            tryRoute(route, excluded);
            return true;
        }
        // Only facilities may come between, so it is on the mate's trip or, past any empty ones, on the next with a
        // visit.
        int step = mate == before ? 1 : -1;
        for (int index = route.indexOf(solution.trip(mate)), left = 2;
                index >= 0 && index < route.tripCount && left > 0;
                index += step) {
            Trip trip = route.trips[index];
            int at = trip == solution.trip(mate) ? solution.position(trip, mate) : step > 0 ? 0 : trip.legs;
            int reach = trip.id == excluded ? 0 : 1 + trip.stations;
            tryLegs(trip, step > 0 ? at : Math.max(0, at - reach), step > 0 ? Math.min(trip.legs, at + reach) : at);
            tryTripBefore(trip);
            left -= trip.visits() > 0 ? 1 : 0;
        }
        return true;
    }

    private void tryRoute(Route route, int excluded) {
        for (int index = 0; index < route.tripCount; index++) {
            Trip trip = route.trips[index];
            tryLegs(trip, 0, trip.id == excluded ? 0 : trip.legs);
            tryTripBefore(trip);
        }
    }

    /** A long trip is tried at its ends and where visits were taken out; its neighbours' legs come with the others. */
    private void tryTrip(Trip trip) {
        if (trip.legs > Insertion.LONGEST_SCANNED_TRIP) {
            tryLegs(trip, 0, 1);
            tryLegs(trip, trip.legs - 1, trip.legs);
            tryLegs(
                    trip,
                    Math.max(0, trip.gap - Insertion.GAP_REACH),
                    Math.min(trip.legs, trip.gap + Insertion.GAP_REACH));
            return;
        }
        triedBy[trip.id] = insertion;
        if (isThorough) {
            tryLegs(trip, 0, trip.legs);
            return;
        }
        int approach = visit;
        do {
            cost.offer(trip, approach);
            approach = nextApproach[approach];
        } while (approach != visit);
    }

    private void tryLegs(Trip trip, int from, int to) {
        int approach = visit;
        do {
            cost.offerLegs(trip, approach, from, to);
            approach = nextApproach[approach];
        } while (approach != visit);
    }

    /** Which neighbours are on a route, and on a trip not tried yet, cannot be predicted, so they are listed without a branch. */
    private void tryBesideNeighbours() {
        int point = instance.calendar.point[visit];
        int firstSlot = instance.calendar.slot[visit] - point;
        int[] lists = instance.neighbours.lists;
        int[] tripOf = solution.coverage.tripOf;
        int[] tried = triedBy;
        int[] slots = untried;
        int stamp = insertion;
        int count = 0;
        int found = 0;
        int wanted = instance.windows.isAlwaysOpen(visit) ? neighbours : Insertion.WIDENING * neighbours;
        tried[0] = stamp;
        for (int at = point * instance.neighbours.count, end = at + instance.neighbours.count;
                at < end && found < wanted;
                at++) {
            int slot = firstSlot + lists[at];
            int id = tripOf[slot];
            int differs = tried[id] ^ stamp;
            slots[count] = slot;
            count += (differs | -differs) >>> SIGN;
            found += -id >>> SIGN;
        }
        isAlone = found == 0;
        for (int i = 0; i < count; i++) {
            int id = tripOf[slots[i]];
            if (tried[id] != stamp) {
                tryBeside(journal.trips[id], slots[i]);
            }
        }
    }

    private void tryBeside(Trip trip, int slot) {
        if (trip.legs > Insertion.LONGEST_SCANNED_TRIP) {
            int position = solution.position(trip, solution.coverage.visitIn(slot));
            tryLegs(trip, position - 1, position + 1);
        } else {
            tryTrip(trip);
        }
    }

    /** The trucks that work on the visit's day, or that may make it, can all be far away. */
    private void tryAllowedRoutes() {
        for (int i = 0, routes = solution.openRoutes(), first = random.below(routes), left = Insertion.MOST_FAR_ROUTES;
                i < routes && left > 0;
                i++) {
            Route route = solution.routeAt((first + i) % routes);
            if (solution.eligibility.allows(route.truck, visit) && !evaluator.access.isAtFault(route.truck, visit, 1)) {
                for (int index = 0; index < route.tripCount; index++) {
                    if (triedBy[route.trips[index].id] != insertion) {
                        tryTrip(route.trips[index]);
                    }
                }
                if (isAlone) {
                    tryTripBefore(route.trips[route.tripCount - 1]);
                }
                left--;
            }
        }
    }

    private void tryApart() {
        if (instance.rules.unloads) {
            for (int i = 0; i < Math.min(journal.editedTrips.size(), Insertion.MOST_EDITED_TRIPS); i++) {
                tryTripsAround(journal.editedTrip(i));
            }
            int near = instance.neighbours.count == 0 ? Visits.NONE : solution.coverage.neighbour(visit, 0);
            if (near != Visits.NONE && !solution.trip(near).isEdited) {
                tryTripsAround(solution.trip(near));
            }
        }
        for (Truck truck : instance.trucksOn[day]) {
            if ((spares == Spares.ALL || (spares == Spares.OWNED && evaluator.crews.isOwned(truck)))
                    && leastAlone(truck, visit) < best.price
                    && solution.hasSpare(truck)
                    && solution.eligibility.allows(truck, visit)) {
                int approach = visit;
                do {
                    cost.offerRoute(truck, listStops(truck, approach, truck.end));
                    approach = nextApproach[approach];
                } while (approach != visit);
            }
        }
    }

    private void tryTripsAround(Trip trip) {
        if (isOnItsDay(trip)) {
            Route route = trip.route;
            int index = route.indexOf(trip);
            if (index == 0) {
                tryTripBefore(trip);
            }
            if (index + 1 < route.tripCount) {
                tryTripBefore(route.trips[index + 1]);
            }
        }
    }

    private void tryTripBefore(Trip next) {
        Truck truck = next.route.truck;
        if (!instance.rules.unloads || !solution.eligibility.allows(truck, visit)) {
            return;
        }
        int approach = visit;
        do {
            double out = truck.ruler.between(next.opener(), approach) - next.lengths[0];
            if (truck.drivingCost * (out + truck.detours.length(approach, next.places[1], Detours.UNLOAD))
                    < best.price) {
                cost.offerTrip(next, listStops(truck, approach, next.places[1]));
            }
            approach = nextApproach[approach];
        } while (approach != visit);
    }

    /** A visit, and the sites that unload it on the way to a place. */
    private IntList listStops(Truck truck, int first, int to) {
        stops.clear();
        stops.add(first);
        boolean needsSite = instance.rules.unloads && (instance.demand.total[first] > 0 || to != truck.end);
        links.list(truck, first, to, needsSite ? Detours.UNLOAD : Detours.DIRECT, Places.NONE, stops);
        return stops;
    }

    private double leastApart(int each) {
        double least = Double.POSITIVE_INFINITY;
        for (Truck truck : instance.trucksOn[instance.calendar.day[each]]) {
            least = Math.min(least, leastAlone(truck, each));
            for (int site = instance.places.firstSite;
                    truck.twin == null && site < instance.places.firstStation;
                    site++) {
                least = Math.min(least, truck.drivingCost * truck.ruler.between(each, site));
            }
        }
        return least;
    }

    private double leastAlone(Truck truck, int each) {
        return truck.fixedCost
                + truck.drivingCost
                        * (instance.ruler.into(each, truck.depot) + instance.ruler.between(each, truck.end));
    }
}
