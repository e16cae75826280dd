package org.binroute.search.cost;

import org.binroute.network.PlaceNetwork;
import org.binroute.network.Ruler;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;

/** Prices a visit in the positions that it is offered, from the summaries of all rules, and puts it in one of them. */
public final class InsertionCost {
    /** The best offer since it was cleared. */
    public final Position best = new Position();

    /** The legs that have been looked at. */
    public long evaluated;

    /** Whether any truck pays for its time. */
    public final boolean paysWages;

    private final Solution solution;
    private final Instance instance;
    private final CostEvaluator evaluator;
    private final LoadRule load;
    private final WaterRule water;
    private final DurationRule duration;
    private final boolean windowsAtPoints;
    private final boolean limitsRoutes;
    private final boolean ties;
    private final boolean hasRoutePrices;
    private final double[] wages;
    private final IntList places = new IntList();

    /** For the route and the visit that are on offer. */
    private double ofAssigning;

    InsertionCost(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        this.evaluator = evaluator;
        instance = solution.instance;
        load = evaluator.load;
        water = evaluator.water;
        duration = evaluator.duration;
        windowsAtPoints = instance.windows.atPoints;
        limitsRoutes = instance.rules.limitsRoutes;
        ties = instance.rules.ties;
        boolean pays = false;
        double rate = instance.rules.windowed ? 0 : Double.MAX_VALUE;
        for (Truck truck : instance.trucks) {
            pays |= truck.paysForTime;
            rate = Math.min(rate, truck.perTime * Math.min(1, truck.serviceTimeFactor));
        }
        paysWages = pays;
        hasRoutePrices = limitsRoutes || pays;
        wages = new double[instance.visits];
        for (int visit = 0; pays && visit < wages.length; visit++) {
            wages[visit] =
                    rate * (instance.serviceTime[visit] + (instance.mustWash[visit] ? instance.washTime[visit] : 0));
        }
    }

    /** Offers a trip's shortest detour and, if that would make the route later, each leg that could be on time. */
    public void offer(Trip trip, int visit) {
        double bound = bound(trip, visit);
        if (bound >= best.price) {
            return;
        }
        Truck truck = trip.route.truck;
        evaluated += trip.legs;

        int key = truck.ruler.shortestDetour(
                visit, trip.places, trip.lengths, trip.legs, (best.price - bound) * truck.mostDetourForCost);
        double spare = best.price - bound - truck.leastDetourCost * Ruler.detourOf(key);
        if (spare <= 0) {
            return;
        }
        int leg = Ruler.legOf(key);
        if (ties && !evaluator.locks.permits(trip, leg, visit)) {
            offerLegs(trip, visit, 0, trip.legs, bound);
        } else if (!windowsAtPoints) {
            offerLeg(trip, visit, leg);
        } else if (duration.isTooLate(trip, leg, visit, spare)
                || (offerLeg(trip, visit, leg) && duration.late > trip.route.late)) {
            offerLegs(trip, visit, 0, trip.legs, bound);
        }
    }

    /** Offers each of the legs in {@code [from, to)}. A longer detour may compact better, or take less time. */
    public void offerLegs(Trip trip, int visit, int from, int to) {
        double bound = bound(trip, visit);
        if (bound < best.price) {
            offerLegs(trip, visit, from, to, bound);
        }
    }

    /** Offers a trip of its own before another, as the visit and the sites that unload it. */
    public void offerTrip(Trip next, IntList stops) {
        Route route = next.route;
        int visit = stops.get(0);
        double price = ofReplacing(next, 0, 1, stops)
                + water.price(next, 0, visit)
                + (limitsRoutes ? evaluator.ofAssigning(route, visit, 1) : 0);
        if (price < best.price && !(ties && !evaluator.locks.permits(next, 0, visit))) {
            best.take(Position.Kind.NEW_TRIP, price, visit, next.id);
        }
    }

    /** Offers a route of its own, as the visit and any sites that unload it. */
    public void offerRoute(Truck truck, IntList stops) {
        int visit = stops.get(0);
        RouteWalk walk = evaluator.walk;
        walk.follow(truck, stops, solution.skipped);
        evaluated++;
        double price = walk.cost
                + evaluator.penalties.ofFaults(walk.overload, walk.late)
                + evaluator.penalties.water * walk.dry
                + evaluator.access.price(truck, visit, 1)
                + evaluator.crews.price(truck, visit)
                + evaluator.crews.ofOwning(truck)
                + (evaluator.longest.applies ? evaluator.longest.ofNewRoute(truck, walk.time) : 0);
        if (price < best.price && !(ties && evaluator.locks.routeFor(visit) != null)) {
            best.take(Position.Kind.NEW_ROUTE, price, visit, truck.index);
        }
    }

    /**
     * For the driving, time and fees if the places between two positions gave way to others; loads and water aside. The
     * positions count from the start of a trip, and may lie on later ones.
     */
    public double ofReplacing(Trip trip, int before, int after, IntList stops) {
        Route route = trip.route;
        PlaceNetwork network = route.truck.network;
        int offset = route.offsetOf(trip);
        int first = route.placeAt(offset + before);
        int last = route.placeAt(offset + after);
        double distance = 0;
        double time = 0;
        double fees = 0;
        for (int position = before + 1, here = first; position <= after; position++) {
            int there = route.placeAt(offset + position);
            distance -= network.distance(here, there);
            time -= network.duration(here, there) + (position < after ? duration.work(route.truck, there) : 0);
            fees -= position < after ? instance.fee[there] : 0;
            here = there;
        }
        for (int i = 0, here = first; i <= stops.size(); i++) {
            int there = i < stops.size() ? stops.get(i) : last;
            distance += network.distance(here, there);
            time += network.duration(here, there) + (i < stops.size() ? duration.work(route.truck, there) : 0);
            fees += i < stops.size() ? instance.fee[there] : 0;
            here = there;
        }
        evaluated++;
        return fees
                + evaluator.ofDriving(route, distance)
                + duration.priceStops(route, offset + before, offset + after, stops, time);
    }

    /** Takes a position on a leg. No other change may have touched its route since it was offered. */
    public void insert(Position position) {
        Trip trip = solution.journal.trips[position.where];
        Route route = trip.route;
        Ruler ruler = route.truck.ruler;
        int visit = position.visit;
        int leg = position.leg;
        solution.journal.edit(trip);
        water.insert(trip, leg, visit);
        float in = ruler.into(visit, trip.places[leg]);
        float out = ruler.between(visit, trip.places[leg + 1]);
        route.distance += in + out - trip.lengths[leg];
        trip.shift(leg + 1, leg + 2);
        trip.places[leg + 1] = visit;
        trip.lengths[leg] = in;
        trip.lengths[leg + 1] = out;
        trip.idle = 0;
        route.legs++;
        route.visits++;
        if (duration.applies) {
            duration.insert(trip, leg + 1, position);
        }
        load.insert(trip, position);
        if (limitsRoutes) {
            evaluator.assign(route, visit, 1);
        }
        solution.coverage.assign(visit, trip);
        evaluator.change += position.price;
    }

    /** Takes a position on a new trip or route, with the stops that it was offered with. */
    public void insertApart(Position position, IntList stops) {
        Route route;
        if (position.kind == Position.Kind.NEW_ROUTE) {
            route = solution.open(instance.trucks[position.where], stops);
        } else {
            Trip next = solution.journal.trips[position.where];
            route = next.route;
            route.list(places);
            places.insert(route.offsetOf(next), stops);
            solution.rewrite(route, places);
        }
        evaluator.access.count(route.truck, position.visit, 1);
        evaluator.summarise(route);
        evaluator.change += position.price;
    }

    /** What a visit adds to a trip on any leg. */
    private double bound(Trip trip, int visit) {
        double bound = load.bound(trip, visit);
        if (bound < best.price && hasRoutePrices) {
            ofAssigning = limitsRoutes ? evaluator.ofAssigning(trip.route, visit, 1) : 0;
            bound += ofAssigning + duration.bound(trip.route, visit);
        }
        return bound;
    }

    /** The wages that a visit costs wherever it goes. */
    public double unavoidable(int visit) {
        return wages[visit];
    }

    private void offerLegs(Trip trip, int visit, int from, int to, double bound) {
        Route route = trip.route;
        Ruler ruler = route.truck.ruler;
        double perDistance = route.truck.leastDetourCost;
        int offset = windowsAtPoints ? route.offsetOf(trip) : 0;
        int[] row = trip.places;
        evaluated += to - from;
        for (int leg = from; leg < to; leg++) {
            float in = ruler.leastInto(visit, row[leg]);
            float out = ruler.leastBetween(visit, row[leg + 1]);
            double spare = best.price - bound - perDistance * (in + out - trip.lengths[leg]);
            if (spare > 0 && !(windowsAtPoints && duration.isTooLate(trip, offset, leg, visit, in, out, spare))) {
                offerLeg(trip, visit, leg);
            }
        }
    }

    /** Returns whether the offer was good enough to have its times worked out. */
    private boolean offerLeg(Trip trip, int visit, int leg) {
        Route route = trip.route;
        Truck truck = route.truck;
        double detour = truck.ruler.into(visit, trip.places[leg])
                + truck.ruler.between(visit, trip.places[leg + 1])
                - trip.lengths[leg];
        double price = evaluator.ofDriving(route, detour) + load.price(trip, visit, leg) + trip.idle + ofAssigning;
        if (price >= best.price) {
            return false;
        }
        price += (duration.applies ? duration.price(trip, leg, visit, detour, load.compactions) : 0)
                + water.price(trip, leg, visit);

        if (price < best.price && !isRefused(trip, leg, visit)) {
            best.take(Position.Kind.LEG, price, visit, trip.id);
            best.leg = leg;
            best.overload = load.overload;
            best.compactions = load.compactions;
            best.duration = duration.duration;
            best.late = duration.late;
        }
        return true;
    }

    /** A barred visit has its penalty. One that the truck could never serve, would bring home or is tied against has none. */
    private boolean isRefused(Trip trip, int leg, int visit) {
        Truck truck = trip.route.truck;
        return (trip.homeward & instance.demand.types[visit]) != 0
                || !(solution.eligibility.allows(truck, visit) || truck.isBarredFrom(visit))
                || (ties && !evaluator.locks.permits(trip, leg, visit));
    }
}
