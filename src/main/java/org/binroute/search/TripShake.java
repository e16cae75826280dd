package org.binroute.search;

import org.binroute.network.Detours;
import org.binroute.network.Network;

/** Takes a few whole trips off their routes, and puts each back where it adds least driving and lateness. */
final class TripShake extends Shake {
    private static final int MOST_TRIPS = 4;

    /** How many routes are drawn for each trip, so that the work does not grow with the fleet. */
    private static final int ROUTE_DRAWS = 12;

    /** Many seats cost the same, so each price is blurred by up to this many short legs. */
    private static final double BLUR = 2;

    private final Instance instance;
    private final Network network;

    /** The trips that are off, one after the other. */
    private final Draft loose;

    private final Marks triedRoutes;

    private double cheapest;
    private int seat;
    private boolean reversed;

    TripShake(Workbench bench) {
        super(bench, "trips");
        instance = bench.instance;
        network = instance.network;
        loose = new Draft(bench);
        triedRoutes = new Marks(solution.journal.routes.length);
    }

    @Override
    boolean reliesOnDescent() {
        return true;
    }

    @Override
    boolean apply(double limit) {
        if (solution.journal.visitPool.inUse() >= Journal.mostLooseVisits(instance)) {
            return false;
        }
        loose.size = 0;
        for (int left = 1 + random.below(MOST_TRIPS); left > 0; left--) {
            int point = bench.anyRoutedPoint();
            if (point != Nodes.NONE) {
                takeOff(solution.trip(point));
            }
        }
        bench.visits.dropIdle();
        bench.visits.redirectUnloadings();
        for (int from = 0, to = 1; to <= loose.size; to++) {
            if (loose.has(to - 1, Detours.UNLOAD)) {
                if (!putBack(from, to)) {
                    return false;
                }
                from = to;
            }
        }
        bench.visits.redirectUnloadings();
        return loose.size > 0;
    }

    private void takeOff(Trip trip) {
        for (int node = nodes.next[trip.opener]; node != trip.closer; node = nodes.next[trip.opener]) {
            if (solution.isPoint(node)) {
                loose.add(node, Detours.DIRECT);
                solution.remove(node);
            } else {
                solution.removeVisit(node);
            }
        }
        loose.services[loose.size - 1] = Detours.UNLOAD;
    }

    /** Seats the trip of the loose points in {@code [from, to)} before another, unless no route is left. */
    private boolean putBack(int from, int to) {
        solution.settle();
        double duration = 0;
        for (int i = from; i < to; i++) {
            int point = loose.points[i];
            duration += solution.timeline.work(point) + (i > from ? network.duration(loose.points[i - 1], point) : 0);
        }
        cheapest = Double.POSITIVE_INFINITY;
        seat = Nodes.NONE;
        triedRoutes.clear();
        for (int draw = 0; draw < ROUTE_DRAWS; draw++) {
            int point = bench.anyRoutedPoint();
            if (point != Nodes.NONE && !triedRoutes.contains(solution.route(point).id)) {
                triedRoutes.add(solution.route(point).id);
                tryRoute(solution.route(point), loose.points[from], loose.points[to - 1], duration);
            }
        }
        if (seat == Nodes.NONE) {
            return false;
        }
        for (int i = from; i < to; i++) {
            seat = solution.append(loose.points[reversed ? to - 1 - i + from : i], seat);
        }
        bench.links.build(seat, nodes.place[nodes.next[seat]], Detours.UNLOAD);
        return true;
    }

    private void tryRoute(Route route, int first, int last, double duration) {
        Prices prices = bench.prices;
        double base = BLUR * prices.leg * random.unit() - prices.ofTime(route.truck, route.duration, 0);
        for (int opener = route.start; opener != route.end; opener = solution.trip(opener).closer) {
            double forwards = addedDistance(opener, first, last);
            double backwards = addedDistance(opener, last, first);
            double added = Math.min(forwards, backwards);
            double price = base
                    + route.truck.perDistance * added
                    + prices.ofTime(route.truck, route.duration + duration + added * network.pace(), 0)
                    + prices.leg * random.unit();
            if (price < cheapest) {
                cheapest = price;
                seat = opener;
                reversed = forwards == backwards ? random.coin() : backwards < forwards;
            }
        }
    }

    /** By the legs to and from a trip that follows an opener, once the sites on both sides are chosen anew. */
    private double addedDistance(int opener, int first, int last) {
        int before = nodes.prev[opener];
        double arrival = solution.isVisit(opener) && solution.isPoint(before)
                ? instance.detours.length(before, first, Detours.UNLOAD) - nodes.leg[before]
                : network.distance(nodes.place[opener], first);
        return arrival
                + instance.detours.length(last, nodes.place[nodes.next[opener]], Detours.UNLOAD)
                - nodes.leg[opener];
    }
}
