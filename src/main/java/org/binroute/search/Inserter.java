package org.binroute.search;

import org.binroute.network.Detours;
import org.binroute.network.Network;

/** Puts a point where it adds least to the value: on a leg of a nearby trip, on a new trip, or on a new route. */
final class Inserter {
    /** On longer trips only the legs beside the point's neighbours are tried, so the work stays flat. */
    private static final int LONGEST_SCANNED_TRIP = (int) Knob.of("scan", 40);

    /** How many of the trips that the iteration has touched are tried, however far away. */
    private static final int MOST_TOUCHED_TRIPS = 8;

    /** One promising leg in about this many is overlooked, so that equal shakes end differently. */
    private static final int BLINK_PERIOD = (int) Knob.of("blink", 50);

    private static final int FAR = (int) Knob.of("far", 0);

    /** What an insertion adds to the value for each wash that the water then fails to cover. */
    double waterPrice;

    private final Solution solution;
    private final Instance instance;
    private final Network network;
    private final Nodes nodes;
    private final Links links;
    private final Rng random;
    private final Tally tally;
    private final InsertionPrice price;
    private final int neighbours;
    private final IntSet seen;

    /** By trip, for the point at hand: the least that any of its legs adds besides distance. */
    private final double[] surcharge;

    private int untilBlink = BLINK_PERIOD;
    private int point;
    private double cheapest;
    private int bestNode;
    private boolean bestIsNewTrip;

    Inserter(Solution solution, Links links, Rng random, Tally tally, int neighbours) {
        this.solution = solution;
        this.links = links;
        this.random = random;
        this.tally = tally;
        instance = solution.instance;
        network = instance.network;
        nodes = solution.nodes;
        price = new InsertionPrice(solution, links);
        this.neighbours = Math.min(neighbours, instance.neighbours.count);
        seen = new IntSet(solution.journal.nodeCount());
        surcharge = new double[solution.journal.nodeCount()];
    }

    /** Inserts the point if that adds less than {@code budget} to the value. */
    boolean insert(int inserted, double budget) {
        begin(inserted, budget);
        for (int rank = 0; rank < neighbours || (rank < instance.neighbours.count && seen.size() < 2); rank++) {
            tryBeside(instance.neighbours.of(point, rank));
        }
        IntSet touched = solution.journal.touchedTrips;
        for (int i = Math.min(touched.size(), MOST_TOUCHED_TRIPS) - 1; i >= 0; i--) {
            if (nodes.trip[touched.get(i)] == touched.get(i)) {
                tryTrip(touched.get(i));
            }
        }
        for (int i = 0; i < FAR; i++) {
            tryBeside(random.below(instance.points));
        }
        for (int i = 0; instance.rules.unloads && i < seen.size(); i++) {
            tryNewTripsAround(solution.journal.trips[seen.get(i)]);
        }
        return tryNewRoute() || applyBest();
    }

    /** Inserts the point on the best of all legs of one route, if that adds less than {@code budget}. */
    boolean insertInto(Route route, int inserted, double budget) {
        begin(inserted, budget);
        for (int opener = route.start; opener != route.end; opener = solution.journal.trips[opener].closer) {
            Trip trip = solution.journal.trips[opener];
            surcharge[opener] = price.bound(trip, point, waterPrice);
            tryEveryLeg(trip);
            if (instance.rules.unloads) {
                tryNewTripsAround(trip);
            }
        }
        return applyBest();
    }

    private void begin(int inserted, double budget) {
        solution.settle();
        point = inserted;
        cheapest = budget;
        bestNode = Nodes.NONE;
        seen.clear();
    }

    private void tryBeside(int neighbour) {
        int opener = nodes.trip[neighbour];
        if (opener == Nodes.NONE) {
            return;
        }
        tryTrip(opener);
        Trip trip = solution.journal.trips[opener];
        if (trip.points > LONGEST_SCANNED_TRIP && surcharge[opener] < cheapest) {
            tryLeg(trip, nodes.prev[neighbour]);
            tryLeg(trip, neighbour);
        }
    }

    private void tryTrip(int opener) {
        if (!seen.add(opener)) {
            return;
        }
        Trip trip = solution.journal.trips[opener];
        surcharge[opener] = price.bound(trip, point, waterPrice);
        if (surcharge[opener] >= cheapest) {
            return;
        }
        if (trip.points > LONGEST_SCANNED_TRIP) {
            tryLeg(trip, opener);
            tryLeg(trip, nodes.prev[trip.closer]);
        } else if (instance.rules.timed || !tryShortestDetour(trip)) {
            tryEveryLeg(trip);
        }
    }

    /** Returns whether that settles the trip, which it does unless the order of its points adds to the price. */
    private boolean tryShortestDetour(Trip trip) {
        int[] next = nodes.next;
        boolean symmetric = network.isSymmetric();
        double shortest = Double.POSITIVE_INFINITY;
        int best = Nodes.NONE;
        double out = network.distance(point, nodes.place[trip.opener]);
        for (int node = trip.opener; node != trip.closer; node = next[node]) {
            double in = symmetric ? out : network.distance(nodes.place[node], point);
            out = network.distance(point, nodes.place[next[node]]);
            double detour = in + out - nodes.leg[node];
            if (detour < shortest && !blinks()) {
                shortest = detour;
                best = node;
            }
        }
        tally.evaluatedMoves += trip.points + 1;
        double bound = surcharge[trip.opener] + trip.route.truck.perDistance * shortest;
        if (best == Nodes.NONE || bound >= cheapest) {
            return true;
        }
        double exact = price.onLeg(trip, point, best, shortest, waterPrice);
        offer(exact, best, false);
        return exact <= bound + 1e-9 || !price.dependsOnLeg(trip);
    }

    private void tryEveryLeg(Trip trip) {
        for (int node = trip.opener; node != trip.closer; node = nodes.next[node]) {
            tryLeg(trip, node);
        }
    }

    private void tryLeg(Trip trip, int node) {
        tally.evaluatedMoves++;
        double detour = detour(node);
        if (surcharge[trip.opener] + trip.route.truck.perDistance * detour < cheapest && !blinks()) {
            offer(price.onLeg(trip, point, node, detour, waterPrice), node, false);
        }
    }

    private void tryNewTripsAround(Trip trip) {
        Route route = trip.route;
        if (trip.opener == route.start) {
            tryNewTrip(route, trip.opener);
        }
        if (trip.closer != route.end) {
            tryNewTrip(route, trip.closer);
        }
    }

    private void tryNewTrip(Route route, int after) {
        if (route.truck.perDistance * detour(after) < cheapest && instance.eligibility.allows(route.truck, point)) {
            offer(price.onNewTrip(route, point, after, cheapest, waterPrice), after, true);
        }
    }

    private boolean tryNewRoute() {
        Truck best = null;
        for (Truck truck : instance.trucks) {
            if (solution.canOpen(truck) && instance.eligibility.allows(truck, point)) {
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
        bestIsNewTrip = instance.rules.unloads;
        return applyBest();
    }

    private double detour(int node) {
        int from = nodes.place[node];
        double in = network.isSymmetric() ? network.distance(point, from) : network.distance(from, point);
        return in + network.distance(point, nodes.place[nodes.next[node]]) - nodes.leg[node];
    }

    private boolean blinks() {
        if (--untilBlink > 0) {
            return false;
        }
        untilBlink = 1 + random.below(2 * BLINK_PERIOD);
        return true;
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
