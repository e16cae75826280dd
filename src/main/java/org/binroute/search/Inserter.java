package org.binroute.search;

import org.binroute.network.Detours;

/** Puts a point where it adds least to the value: on a leg of a nearby trip, on a new trip, or on a new route. */
final class Inserter {
    /** On longer trips only the legs beside the point's neighbours are tried, so the work stays flat. */
    private static final int LONGEST_SCANNED_TRIP = 30;

    /** This many of the trips that the iteration has touched are tried whole: they have room, and long new legs. */
    private static final int MOST_TOUCHED_TRIPS = 6;

    /** An insertion that costs more than this many short legs is, this often, tried on so many long legs too. */
    private static final double DEAR = 1.5;

    private static final double LONG_LEGS_SHARE = 0.2;
    private static final int MOST_LONG_LEGS = 200;

    /** One leg in this many is overlooked, so that equal shakes end differently. */
    private static final int BLINK_PERIOD = 100;

    /** What an insertion is charged for a wash that the water then fails to cover; 0 where refills follow anyway. */
    double waterPrice;

    /** Whether a point may be given a new trip or route. */
    boolean opensTrips = true;

    private final Solution solution;
    private final Instance instance;
    private final Nodes nodes;
    private final Trip[] trips;
    private final Links links;
    private final Rng random;
    private final Tally tally;
    private final InsertionPrice price;
    private final LegFinder legs;
    private final LongLegs longLegs;
    private final int neighbours;
    private final Marks scanned;

    private int point;
    private int surveyed;
    private double cheapest;
    private int bestNode;
    private boolean bestIsNewTrip;

    Inserter(Solution solution, Links links, LegFinder legs, Rng random, Tally tally, int neighbours) {
        this.solution = solution;
        this.links = links;
        this.random = random;
        this.tally = tally;
        instance = solution.instance;
        nodes = solution.nodes;
        trips = solution.journal.trips;
        price = new InsertionPrice(solution, links);
        this.legs = legs;
        longLegs = new LongLegs(solution);
        this.neighbours = Math.min(neighbours, instance.neighbours.count);
        scanned = new Marks(solution.journal.nodeCount());
    }

    /** Inserts the points from a position on, except those that are cheaper left out. */
    void insertAll(IntList points, int from) {
        for (int i = from; i < points.size(); i++) {
            insert(points.get(i), solution.prices.unserved);
        }
    }

    /** Inserts the point if that adds less than {@code budget} to the value. */
    boolean insert(int inserted, double budget) {
        begin(inserted, budget);
        Marks touched = solution.journal.touchedTrips;
        for (int i = 0; i < Math.min(touched.size(), MOST_TOUCHED_TRIPS); i++) {
            if (nodes.trip[touched.get(i)] == touched.get(i)) {
                tryWholeTrip(trips[touched.get(i)]);
            }
        }
        tryBesideNeighbours();
        // Where trucks unload at sites, long legs do not earn the time.
        if (!instance.rules.unloads && cheapest > DEAR * solution.prices.leg && random.unit() < LONG_LEGS_SHARE) {
            tryLongLegs();
        }
        return tryNewRoute() || applyBest();
    }

    /** Inserts the point on the best of all legs of one route, if that adds less than {@code budget}. */
    boolean insertInto(Route route, int inserted, double budget) {
        begin(inserted, budget);
        for (int opener = route.start; opener != route.end; opener = trips[opener].closer) {
            tryEveryLeg(trips[opener], price.bound(trips[opener], point, waterPrice));
            tryNewTripsAround(trips[opener]);
        }
        return applyBest();
    }

    /** Gives the point a route of its own, or a trip beside one that the iteration has touched. */
    boolean insertApart(int inserted) {
        begin(inserted, solution.prices.unserved);
        Marks touched = solution.journal.touchedTrips;
        for (int i = 0; i < touched.size(); i++) {
            if (nodes.trip[touched.get(i)] == touched.get(i)) {
                tryNewTripsAround(trips[touched.get(i)]);
            }
        }
        return tryNewRoute() || applyBest();
    }

    private void begin(int inserted, double budget) {
        solution.settle();
        point = inserted;
        cheapest = budget;
        bestNode = Nodes.NONE;
        scanned.clear();
        legs.begin(point);
    }

    private void tryWholeTrip(Trip trip) {
        tryNewTripsAround(trip);
        double surcharge = price.bound(trip, point, waterPrice);
        if (trip.points > LONGEST_SCANNED_TRIP) {
            tryLeg(trip, trip.opener, surcharge);
            tryLeg(trip, nodes.prev[trip.closer], surcharge);
            return;
        }
        scanned.add(trip.opener);
        if (surcharge < cheapest) {
            tally.evaluatedMoves += trip.points + 1;
            int leg = legs.shortestIn(point, trip, random.below(BLINK_PERIOD));
            if (leg != Nodes.NONE && !settles(trip, leg, surcharge)) {
                tryEveryLeg(trip, surcharge);
            }
        }
    }

    private void tryBesideNeighbours() {
        surveyed = neighbours;
        legs.survey(0, surveyed);
        if (legs.surveyedTrips() == 0) {
            surveyed = instance.neighbours.count;
            legs.survey(neighbours, surveyed);
        }
        tally.evaluatedMoves += 2L * surveyed;
        for (int i = 0; i < legs.surveyedTrips(); i++) {
            Trip trip = trips[legs.surveyedTrip(i)];
            double driving = trip.route.truck.perDistance * legs.surveyedDetour(trip.opener);
            if (driving < cheapest && !scanned.contains(trip.opener)) {
                double surcharge = price.bound(trip, point, waterPrice);
                if (driving + surcharge < cheapest && !settles(trip, legs.surveyedLeg(trip.opener), surcharge)) {
                    tryLegsBesideNeighbours(trip, surcharge);
                }
            }
        }
        if (legs.surveyedTrips() > 0 && !scanned.contains(legs.surveyedTrip(0))) {
            tryNewTripsAround(trips[legs.surveyedTrip(0)]);
        }
    }

    private void tryLongLegs() {
        IntList starts = longLegs.starts();
        int count = Math.min(MOST_LONG_LEGS, starts.size());
        int first = random.below(starts.size() - count + 1);
        for (int i = first; i < first + count; i++) {
            int node = starts.get(i);
            if (nodes.isRouted(node) && !scanned.contains(nodes.trip[node])) {
                Trip trip = solution.trip(node);
                if (trip.route.truck.perDistance * legs.roughDetour(node) < cheapest) {
                    tryLeg(trip, node, price.bound(trip, point, waterPrice));
                }
            }
        }
        tally.evaluatedMoves += count;
    }

    /** Tries a trip's shortest detour, and returns whether no longer one can be cheaper. */
    private boolean settles(Trip trip, int node, double surcharge) {
        if (surcharge + trip.route.truck.perDistance * legs.roughDetour(node) >= cheapest) {
            return true;
        }
        double detour = legs.detour(node);
        double bound = surcharge + trip.route.truck.perDistance * detour;
        double exact = price.onLeg(trip, point, node, detour, waterPrice);
        offer(exact, node, false);
        return exact <= bound + 1e-9 || !price.dependsOnLeg(trip);
    }

    private void tryEveryLeg(Trip trip, double surcharge) {
        for (int node = trip.opener; node != trip.closer; node = nodes.next[node]) {
            tryLeg(trip, node, surcharge);
        }
    }

    private void tryLegsBesideNeighbours(Trip trip, double surcharge) {
        for (int rank = 0; rank < surveyed; rank++) {
            int neighbour = instance.neighbours.of(point, rank);
            if (nodes.trip[neighbour] == trip.opener) {
                tryLeg(trip, nodes.prev[neighbour], surcharge);
                tryLeg(trip, neighbour, surcharge);
            }
        }
    }

    private void tryLeg(Trip trip, int node, double surcharge) {
        if (surcharge + trip.route.truck.perDistance * legs.roughDetour(node) < cheapest) {
            offer(price.onLeg(trip, point, node, legs.detour(node), waterPrice), node, false);
        }
    }

    private void tryNewTripsAround(Trip trip) {
        if (!instance.rules.unloads || !opensTrips) {
            return;
        }
        if (trip.opener == trip.route.start) {
            tryNewTrip(trip.route, trip.opener);
        }
        if (trip.closer != trip.route.end) {
            tryNewTrip(trip.route, trip.closer);
        }
    }

    private void tryNewTrip(Route route, int after) {
        if (route.truck.perDistance * legs.roughDetour(after) < cheapest
                && instance.eligibility.allows(route.truck, point)) {
            offer(price.onNewTrip(route, point, after, cheapest, waterPrice), after, true);
        }
    }

    private boolean tryNewRoute() {
        Truck best = null;
        for (Truck truck : instance.trucks) {
            if (opensTrips && solution.canOpen(truck) && instance.eligibility.allows(truck, point)) {
                double added = price.onNewRoute(truck, point, cheapest);
                if (added < cheapest) {
                    cheapest = added;
                    best = truck;
                }
            }
        }
        if (best == null) {
            return false;
        }
        bestNode = solution.openRoute(best).start;
        bestIsNewTrip = instance.rules.unloads && instance.totalWaste[point] > 0;
        return applyBest();
    }

    private void offer(double added, int after, boolean newTrip) {
        if (added < cheapest) {
            cheapest = added;
            bestNode = after;
            bestIsNewTrip = newTrip;
        }
    }

    private boolean applyBest() {
        if (bestNode == Nodes.NONE) {
            return false;
        }
        solution.setSkipped(point, false);
        solution.insert(point, bestNode);
        if (bestIsNewTrip) {
            links.build(point, nodes.place[nodes.next[point]], Detours.UNLOAD);
        }
        return true;
    }
}
