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

/** Puts a point where it adds least to the value: on a leg of a nearby trip, on a new trip, or on a new route. */
public final class BestInsertion {
    /** Whether a point may be given a new trip, and a new route. */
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

    private int point;
    private int surveyed;
    private double cheapest;
    private int bestNode;
    private boolean bestIsNewTrip;

    public BestInsertion(Solution solution, CostEvaluator evaluator, Rng random, Tally tally, int neighbours) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.random = random;
        this.tally = tally;
        instance = solution.instance;
        nodes = solution.nodes;
        trips = solution.journal.trips;
        cost = new InsertionCost(solution, evaluator);
        legs = new LegScreen(solution);
        longLegs = new LongLegs(solution, evaluator.scale);
        links = new Links(instance);
        plans = new RoutePlans(solution, evaluator);
        this.neighbours = Math.min(neighbours, instance.neighbours.count);
        scanned = new Marks(nodes.count());
        newTrip = new IntList(1 + Journal.mostStopsALink(instance));
    }

    /** Inserts the point unless it is cheaper left out. */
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

    /** Inserts the point if that adds less than {@code budget} to the value. */
    public boolean insert(int inserted, double budget) {
        begin(inserted, budget);
        Marks touched = solution.journal.touchedTrips;
        for (int i = 0; i < Math.min(touched.size(), Insertion.MOST_TOUCHED_TRIPS); i++) {
            if (solution.opensTrip(touched.get(i))) {
                tryWholeTrip(trips[touched.get(i)]);
            }
        }
        surveyed = 0;
        tryBesideNeighbours(neighbours);
        if (legs.surveyedTrips() == 0 || (isDear() && instance.windows.atPoints)) {
            tryBesideNeighbours(
                    legs.surveyedTrips() == 0 ? instance.neighbours.count : Insertion.WIDENING * neighbours);
        }
        // Where trucks unload at sites, a new trip does what a long leg would.
        if (!instance.rules.unloads && isDear() && random.unit() < Insertion.LONG_LEGS_SHARE) {
            tryLongLegs();
        }
        return tryNewRoute() || applyBest();
    }

    /** Inserts the point on the best of all legs of one route, water aside, unless it is cheaper left out. */
    public boolean insertInto(Route route, int inserted) {
        return insertInto(route, inserted, prize(inserted));
    }

    public boolean insertInto(Route route, int inserted, double budget) {
        double water = evaluator.penalties.water;
        evaluator.penalties.water = 0;
        begin(inserted, budget);
        for (int opener = route.start; opener != route.end; opener = trips[opener].closer) {
            tryEveryLeg(trips[opener], cost.bound(trips[opener], point));
            tryNewTripsAround(trips[opener]);
        }
        evaluator.penalties.water = water;
        return applyBest();
    }

    /** Gives the point a route of its own, or a trip beside one that the iteration has touched. */
    public boolean insertApart(int inserted) {
        begin(inserted, prize(inserted));
        Marks touched = solution.journal.touchedTrips;
        for (int i = 0; i < touched.size(); i++) {
            if (solution.opensTrip(touched.get(i))) {
                tryNewTripsAround(trips[touched.get(i)]);
            }
        }
        return tryNewRoute() || applyBest();
    }

    /** Gives the point a route of its own on this truck, whatever that costs. */
    void insertAlone(int inserted, Truck truck) {
        point = inserted;
        bestNode = solution.openRoute(truck).start;
        bestIsNewTrip = instance.rules.unloads && instance.demand.total[point] > 0;
        applyBest();
    }

    private double prize(int inserted) {
        return evaluator.penalties.prize(instance.effort[inserted]);
    }

    private void begin(int inserted, double budget) {
        evaluator.settle();
        point = inserted;
        cheapest = budget;
        bestNode = Nodes.NONE;
        scanned.clear();
        legs.begin(point);
    }

    private boolean isDear() {
        return cheapest > Insertion.DEAR * evaluator.scale.leg;
    }

    private void tryWholeTrip(Trip trip) {
        tryNewTripsAround(trip);
        double surcharge = cost.bound(trip, point);
        if (trip.points > Insertion.LONGEST_SCANNED_TRIP) {
            tryLeg(trip, trip.opener, surcharge);
            tryLeg(trip, nodes.prev[trip.closer], surcharge);
            return;
        }
        scanned.add(trip.opener);
        if (surcharge < cheapest) {
            tally.evaluatedMoves += trip.points + 1;
            int leg = legs.shortestIn(point, trip, random.below(Insertion.BLINK_PERIOD));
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
            if (driving < cheapest && !scanned.contains(trip.opener)) {
                double surcharge = cost.bound(trip, point);
                if (driving + surcharge < cheapest && !settles(trip, legs.surveyedLeg(trip.opener), surcharge)) {
                    tryLegsBesideNeighbours(trip, surcharge, from);
                }
            }
        }
        if (legs.surveyedTrips() > 0 && !scanned.contains(legs.surveyedTrip(0))) {
            tryNewTripsAround(trips[legs.surveyedTrip(0)]);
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
                if (driving(trip, node) < cheapest) {
                    tryLeg(trip, node, cost.bound(trip, point));
                }
            }
        }
        tally.evaluatedMoves += count;
    }

    /** Tries a trip's shortest detour, and returns whether no longer one can be cheaper. */
    private boolean settles(Trip trip, int node, double surcharge) {
        if (surcharge + driving(trip, node) >= cheapest) {
            return true;
        }
        double detour = legs.detour(node);
        double exact = cost.onLeg(trip, point, node, detour);
        offer(exact, node, false);
        return exact <= surcharge + trip.route.truck.drivingCost * detour + 1e-9 || !cost.dependsOnLeg(trip);
    }

    private void tryEveryLeg(Trip trip, double surcharge) {
        for (int node = trip.opener; node != trip.closer; node = nodes.next[node]) {
            tryLeg(trip, node, surcharge);
        }
    }

    private void tryLegsBesideNeighbours(Trip trip, double surcharge, int fromRank) {
        for (int rank = fromRank; rank < surveyed; rank++) {
            int neighbour = instance.neighbours.of(point, rank);
            if (nodes.trip[neighbour] == trip.opener) {
                tryLeg(trip, nodes.prev[neighbour], surcharge);
                tryLeg(trip, neighbour, surcharge);
            }
        }
    }

    private void tryLeg(Trip trip, int node, double surcharge) {
        double spare = cheapest - surcharge - driving(trip, node);
        if (spare > 0 && !cost.isTooLate(trip.route, point, node, spare)) {
            offer(cost.onLeg(trip, point, node, legs.detour(node)), node, false);
        }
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
        if (driving(beside, after) >= cheapest || !solution.eligibility.allows(truck, point)) {
            return;
        }
        int to = nodes.place[nodes.next[after]];
        double detour = instance.network.distance(nodes.place[after], point)
                + instance.detours.length(point, to, Detours.UNLOAD)
                - nodes.leg[after];
        if (truck.drivingCost * detour < cheapest) {
            newTrip.clear();
            newTrip.add(point);
            links.list(point, to, Detours.UNLOAD, Nodes.NONE, newTrip);
            offer(cost.onNewTrip(beside.route, newTrip, after), after, true);
        }
    }

    private boolean tryNewRoute() {
        Truck best = null;
        for (Truck truck : instance.trucks) {
            if (opensRoutes
                    && truck.fixedCost + truck.drivingCost * legs.roughRoundTrip(truck.depot) < cheapest
                    && solution.canOpen(truck)
                    && solution.eligibility.allows(truck, point)) {
                double added = cost.onNewRoute(truck, point);
                if (added < cheapest) {
                    cheapest = added;
                    best = truck;
                }
            }
        }
        if (best != null) {
            insertAlone(point, best);
        }
        return best != null;
    }

    private void offer(double added, int after, boolean isNewTrip) {
        if (added < cheapest) {
            cheapest = added;
            bestNode = after;
            bestIsNewTrip = isNewTrip;
        }
    }

    private boolean applyBest() {
        if (bestNode == Nodes.NONE) {
            return false;
        }
        solution.setSkipped(point, false);
        solution.insert(point, bestNode);
        if (bestIsNewTrip) {
            plans.addUnloading(point);
        }
        return true;
    }
}
