package org.binroute.search.insert;

import org.binroute.network.Detours;
import org.binroute.search.Parameters.Insertion;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.InsertionCost;
import org.binroute.search.cost.LegScreen;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.service.Links;
import org.binroute.search.service.RoutePlans;
import org.binroute.search.solution.Journal;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Marks;
import org.binroute.search.util.Rng;
import org.binroute.search.util.Tally;

/** Puts a visit where it adds least to the value: on a leg of a nearby trip, on a new trip, or on a new route.
 * The visit keeps its day, and gets the approach that suits the position. */
public final class BestInsertion {
    /** Whether a visit may be given a new trip, and a new route. */
    public boolean opensTrips = true;

    public boolean opensRoutes = true;

    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Instance instance;
    private final Nodes nodes;
    private final Trip[] trips;
    private final Rng random;
    private final Tally tally;
    private final InsertionCost cost;
    private final LegScreen legs;
    private final LongLegs longLegs;
    private final Links links;
    private final RoutePlans plans;
    private final int neighbours;
    private final Marks scanned;
    private final IntList newTrip;
    private final Position best = new Position();
    private final int[] nextApproach;

    private int visit;
    private int surveyed;

    public BestInsertion(Solution solution, CostEvaluator evaluator, Rng random, Tally tally, int neighbours) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.random = random;
        this.tally = tally;
        instance = solution.instance;
        nodes = solution.nodes;
        trips = solution.journal.trips;
        nextApproach = instance.calendar.nextApproach;
        cost = new InsertionCost(solution, evaluator);
        legs = new LegScreen(solution);
        longLegs = new LongLegs(solution, evaluator.scale);
        links = new Links(instance);
        plans = new RoutePlans(solution, evaluator);
        this.neighbours = Math.min(neighbours, instance.neighbours.count);
        scanned = new Marks(nodes.count());
        newTrip = new IntList(1 + Journal.mostStopsALink(instance));
    }

    /** Inserts the visit unless it is cheaper left out. */
    public boolean insert(int inserted) {
        return insert(inserted, prize(inserted));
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
        return apply(find(inserted, budget));
    }

    /** The best position below the budget, until the next call. */
    Position find(int inserted, double budget) {
        begin(inserted, budget);
        Marks touched = solution.journal.touchedTrips;
        for (int i = 0, left = Insertion.MOST_TOUCHED_TRIPS; i < touched.size() && left > 0; i++) {
            Trip trip = trips[touched.get(i)];
            if (isOnItsDay(trip)) {
                left--;
                if (solution.opensTrip(trip.opener)) {
                    tryWholeTrip(trip);
                }
            }
        }
        surveyed = 0;
        tryBesideNeighbours(neighbours);
        if (legs.surveyedTrips() == 0 || (isDear() && instance.windows.atPoints)) {
            tryBesideNeighbours(
                    legs.surveyedTrips() == 0 ? instance.neighbours.count : Insertion.WIDENING * neighbours);
        }
        // A day that has no visit nearby may still be the one for it.
        int anywhere = instance.rules.periodic && legs.surveyedTrips() == 0
                ? solution.coverage.anyRoutedVisit(random, instance.calendar.day[visit])
                : Nodes.NONE;
        if (anywhere != Nodes.NONE) {
            tryWholeTrip(solution.trip(anywhere));
        }
        if (instance.rules.restricted && best.price >= evaluator.penalties.access && isBarredFromBest()) {
            tryAnAllowedRoute();
        }
        // Where trucks unload at sites, a new trip does what a long leg would.
        if (!instance.rules.unloads && isDear() && random.unit() < Insertion.LONG_LEGS_SHARE) {
            tryLongLegs();
        }
        tryNewRoutes();
        return best;
    }

    /** Inserts the visit on the best of all legs of one route, water aside, unless it is cheaper left out. */
    public boolean insertInto(Route route, int inserted) {
        return insertInto(route, inserted, prize(inserted));
    }

    public boolean insertInto(Route route, int inserted, double budget) {
        double water = evaluator.penalties.water;
        evaluator.penalties.water = 0;
        begin(inserted, budget);
        for (int opener = route.start; opener != route.end; opener = trips[opener].closer) {
            tryEveryLeg(trips[opener], cost.bound(trips[opener], visit));
            tryNewTripsAround(trips[opener]);
        }
        evaluator.penalties.water = water;
        return apply(best);
    }

    /** Gives the visit a route of its own, or a trip beside one that the iteration has touched. */
    public boolean insertApart(int inserted) {
        return insertApart(inserted, prize(inserted));
    }

    public boolean insertApart(int inserted, double budget) {
        begin(inserted, budget);
        Marks touched = solution.journal.touchedTrips;
        for (int i = 0; i < touched.size(); i++) {
            if (solution.opensTrip(touched.get(i))) {
                tryNewTripsAround(trips[touched.get(i)]);
            }
        }
        tryNewRoutes();
        return apply(best);
    }

    private double prize(int inserted) {
        return evaluator.prize(instance.calendar.point[inserted]);
    }

    private void begin(int inserted, double budget) {
        evaluator.settle();
        visit = inserted;
        best.clear(budget);
        scanned.clear();
        legs.begin(visit);
    }

    private boolean isOnItsDay(Trip trip) {
        return trip.route.truck.day == instance.calendar.day[visit];
    }

    private boolean isBarredFromBest() {
        return best.kind == Position.Kind.NOWHERE
                || (best.kind == Position.Kind.LEG
                        && solution.route(best.where).truck.isBarredFrom(visit));
    }

    private boolean isDear() {
        return best.price > Insertion.DEAR * evaluator.scale.leg;
    }

    private void tryWholeTrip(Trip trip) {
        tryNewTripsAround(trip);
        double surcharge = cost.bound(trip, visit);
        if (trip.visits > Insertion.LONGEST_SCANNED_TRIP) {
            tryLeg(trip, trip.opener, surcharge);
            tryLeg(trip, nodes.prev[trip.closer], surcharge);
            return;
        }
        scanned.add(trip.opener);
        if (surcharge < best.price) {
            tally.evaluatedMoves += trip.visits + 1;
            int leg = legs.shortestIn(visit, trip, random.below(Insertion.BLINK_PERIOD));
            if (leg != Nodes.NONE && !settles(trip, leg, surcharge)) {
                tryEveryLeg(trip, surcharge);
            }
        }
    }

    /** Goes on to the neighbours below a rank. */
    private void tryBesideNeighbours(int rank) {
        int from = surveyed;
        surveyed = Math.min(rank, instance.neighbours.count);
        legs.survey(from, surveyed);
        tally.evaluatedMoves += 2L * (surveyed - from);
        for (int i = 0; i < legs.surveyedTrips(); i++) {
            Trip trip = trips[legs.surveyedTrip(i)];
            double driving = trip.route.truck.drivingCost * legs.surveyedDetour(trip.opener);
            if (driving < best.price && !scanned.contains(trip.opener)) {
                double surcharge = cost.bound(trip, visit);
                if (driving + surcharge < best.price && !settles(trip, legs.surveyedLeg(trip.opener), surcharge)) {
                    tryLegsBesideNeighbours(trip, surcharge, from);
                }
            }
        }
        if (legs.surveyedTrips() > 0 && !scanned.contains(legs.surveyedTrip(0))) {
            tryNewTripsAround(trips[legs.surveyedTrip(0)]);
        }
    }

    /** The trucks that may make the visit can all be far away. */
    private void tryAnAllowedRoute() {
        for (int i = 0, routes = solution.openRoutes(), first = random.below(routes); i < routes; i++) {
            Route route = solution.routeAt((first + i) % routes);
            if (solution.eligibility.allows(route.truck, visit)) {
                for (int opener = route.start; opener != route.end; opener = trips[opener].closer) {
                    if (!scanned.contains(opener)) {
                        tryWholeTrip(trips[opener]);
                    }
                }
                return;
            }
        }
    }

    private void tryLongLegs() {
        IntList starts = longLegs.recent();
        int count = Math.min(Insertion.MOST_LONG_LEGS, starts.size());
        int first = random.below(starts.size() - count + 1);
        for (int i = first; i < first + count; i++) {
            int node = starts.get(i);
            if (nodes.isRouted(node) && !scanned.contains(nodes.trip[node])) {
                Trip trip = solution.trip(node);
                if (driving(trip, node) < best.price) {
                    tryLeg(trip, node, cost.bound(trip, visit));
                }
            }
        }
        tally.evaluatedMoves += count;
    }

    /** Tries a trip's shortest detour, and returns whether no longer one can be cheaper. */
    private boolean settles(Trip trip, int node, double surcharge) {
        if (surcharge + driving(trip, node) >= best.price) {
            return true;
        }
        if (instance.rules.directed) {
            // The ruler knows no approaches, so the detour that seems shortest need not be.
            tryLeg(trip, node, surcharge);
            return false;
        }
        Truck truck = trip.route.truck;
        double detour = legs.detour(truck.network, visit, node);
        double exact = cost.onLeg(trip, visit, node, detour);
        best.offer(exact, Position.Kind.LEG, visit, node);
        return exact <= surcharge + truck.drivingCost * detour + 1e-9 || !cost.dependsOnLeg(trip);
    }

    private void tryEveryLeg(Trip trip, double surcharge) {
        for (int node = trip.opener; node != trip.closer; node = nodes.next[node]) {
            tryLeg(trip, node, surcharge);
        }
    }

    private void tryLegsBesideNeighbours(Trip trip, double surcharge, int fromRank) {
        for (int rank = fromRank; rank < legs.neighbours.size; rank++) {
            int neighbour = legs.neighbours.get(rank);
            if (nodes.trip[neighbour] == trip.opener) {
                tryLeg(trip, nodes.prev[neighbour], surcharge);
                tryLeg(trip, neighbour, surcharge);
            }
        }
    }

    private void tryLeg(Trip trip, int node, double surcharge) {
        double spare = best.price - surcharge - driving(trip, node);
        if (spare <= 0) {
            return;
        }
        int approach = visit;
        do {
            if (!cost.isTooLate(trip.route, approach, node, spare)) {
                double detour = legs.detour(trip.route.truck.network, approach, node);
                if (surcharge + trip.route.truck.drivingCost * detour < best.price) {
                    best.offer(cost.onLeg(trip, approach, node, detour), Position.Kind.LEG, approach, node);
                }
            }
            approach = nextApproach[approach];
        } while (approach != visit);
    }

    private double driving(Trip trip, int node) {
        return trip.route.truck.drivingCost * legs.roughDetour(node);
    }

    private void tryNewTripsAround(Trip trip) {
        if (!instance.rules.unloads || !opensTrips) {
            return;
        }
        if (trip.opener == trip.route.start) {
            tryNewTrip(trip, trip.opener);
        }
        if (trip.closer != trip.route.end) {
            tryNewTrip(trip, trip.closer);
        }
    }

    private void tryNewTrip(Trip beside, int after) {
        Truck truck = beside.route.truck;
        if (driving(beside, after) >= best.price || !solution.eligibility.allows(truck, visit)) {
            return;
        }
        int to = nodes.place[nodes.next[after]];
        int approach = visit;
        do {
            double detour = truck.network.distance(nodes.place[after], approach)
                    + truck.detours.length(approach, to, Detours.UNLOAD)
                    - nodes.leg[after];
            if (truck.drivingCost * detour < best.price) {
                newTrip.clear();
                newTrip.add(approach);
                links.list(truck, approach, to, Detours.UNLOAD, Nodes.NONE, newTrip);
                best.offer(cost.onNewTrip(beside.route, newTrip, after), Position.Kind.NEW_TRIP, approach, after);
            }
            approach = nextApproach[approach];
        } while (approach != visit);
    }

    private void tryNewRoutes() {
        for (Truck truck : instance.trucksOn[instance.calendar.day[visit]]) {
            if (opensRoutes && cost.couldGoAlone(truck, visit, best.price)) {
                int approach = visit;
                do {
                    best.offer(cost.onNewRoute(truck, approach), Position.Kind.NEW_ROUTE, approach, truck.index);
                    approach = nextApproach[approach];
                } while (approach != visit);
            }
        }
    }

    boolean apply(Position position) {
        if (position.kind == Position.Kind.NOWHERE) {
            return false;
        }
        boolean isAlone = position.kind == Position.Kind.NEW_ROUTE;
        solution.setSkipped(position.visit, false);
        solution.insert(
                position.visit, isAlone ? solution.openRoute(instance.trucks[position.where]).start : position.where);
        if (position.kind == Position.Kind.NEW_TRIP
                || (isAlone && instance.rules.unloads && instance.demand.total[position.visit] > 0)) {
            plans.addUnloading(position.visit);
        }
        return true;
    }
}
