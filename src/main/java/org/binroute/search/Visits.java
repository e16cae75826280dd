package org.binroute.search;

import org.binroute.network.Network;

/** Tidies the ends of the trips that an iteration has touched. */
final class Visits {
    private static final double NOISE = 1e-9;

    private final Solution solution;
    private final Instance instance;
    private final Network network;
    private final Nodes nodes;
    private final Rng random;

    Visits(Solution solution, Rng random) {
        this.solution = solution;
        this.random = random;
        instance = solution.instance;
        network = instance.network;
        nodes = solution.nodes;
    }

    /** Closes empty routes, and drops a site of each trip with no load unless it is a short cut. */
    void dropIdle() {
        Marks touched = solution.journal.touchedTrips;
        for (int i = 0; i < touched.size(); i++) {
            int opener = touched.get(i);
            Trip trip = solution.journal.trips[opener];
            while (trip.isEmpty() && nodes.trip[opener] == opener) {
                if (trip.route.points == 0) {
                    solution.closeRoute(trip.route);
                } else if (!dropAnEnd(trip)) {
                    break;
                }
            }
        }
    }

    /** Sends each changed unloading to the site that now suits it best. */
    void redirectUnloadings() {
        // The books only estimate an inspected route, so its sites are sometimes left as the shake chose them.
        if (network.firstStation - network.firstSite < 2 || (instance.rules.inspected && random.below(8) == 0)) {
            return;
        }
        Marks touched = solution.journal.touchedTrips;
        for (int i = 0, count = touched.size(); i < count; i++) {
            int opener = touched.get(i);
            if (nodes.trip[opener] == opener) {
                redirectIfChanged(opener);
                redirectIfChanged(solution.journal.trips[opener].closer);
            }
        }
    }

    private boolean dropAnEnd(Trip trip) {
        if (trip.closer == trip.route.end) {
            return false;
        }
        boolean first = trip.opener == trip.route.start;
        double opener = !first && takesAllOf(trip.closer, trip.opener) ? price(trip.opener, Nodes.NONE) : 1;
        double closer = first || takesAllOf(trip.opener, trip.closer) ? price(trip.closer, Nodes.NONE) : 1;
        if (Math.min(opener, closer) > NOISE) {
            return false;
        }
        solution.removeVisit(opener < closer ? trip.opener : trip.closer);
        return true;
    }

    private void redirectIfChanged(int visit) {
        Nodes committed = solution.journal.committedNodes;
        if (!solution.isVisit(visit)
                || (nodes.prev[visit] == committed.prev[visit] && nodes.next[visit] == committed.next[visit])) {
            return;
        }
        int current = nodes.place[visit];
        int best = current;
        double cheapest = -NOISE;
        for (int site = network.firstSite; site < network.firstStation; site++) {
            if (site != current && covers(site, current)) {
                double price = price(visit, site);
                if (price < cheapest) {
                    cheapest = price;
                    best = site;
                }
            }
        }
        if (best != current) {
            solution.redirect(visit, best);
        }
    }

    /** The change in value if the visit went to another facility, or to none; loads aside. */
    private double price(int visit, int facility) {
        solution.settle();
        Route route = solution.route(visit);
        int before = nodes.prev[visit];
        int from = nodes.place[before];
        int here = nodes.place[visit];
        int to = nodes.place[nodes.next[visit]];
        double distance = facility == Nodes.NONE
                ? network.distance(from, to)
                : network.distance(from, facility) + network.distance(facility, to);
        double price = route.truck.perDistance * (distance - nodes.leg[before] - nodes.leg[visit])
                - solution.prices.ofTime(route.truck, route.duration, route.warp);
        if (instance.rules.timed) {
            Timeline timeline = solution.timeline;
            timeline.begin(route, before);
            if (facility != Nodes.NONE) {
                timeline.pass(facility, instance.serviceTime[facility] + nodes.pause[visit]);
            }
            timeline.finish(route, nodes.next[visit]);
            return price + solution.prices.ofTime(route.truck, timeline.span.duration, timeline.span.warp);
        }
        double time = facility == Nodes.NONE ? network.duration(from, to) : timeVia(from, facility, to);
        return price + solution.prices.ofTime(route.truck, route.duration + time - timeVia(from, here, to), 0);
    }

    private double timeVia(int from, int facility, int to) {
        return network.duration(from, facility) + instance.serviceTime[facility] + network.duration(facility, to);
    }

    private boolean takesAllOf(int visit, int otherVisit) {
        return covers(nodes.place[visit], nodes.place[otherVisit]);
    }

    private boolean covers(int site, int other) {
        for (int k = 0; instance.rules.selective && k < instance.wasteTypes; k++) {
            if (instance.accepts(other, k) && !instance.accepts(site, k)) {
                return false;
            }
        }
        return true;
    }
}
