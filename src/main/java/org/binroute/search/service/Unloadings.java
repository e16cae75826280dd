package org.binroute.search.service;

import org.binroute.network.Network;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.InsertionCost;
import org.binroute.search.cost.Tariff;
import org.binroute.search.data.Instance;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Marks;

/** Tidies the ends of the trips that an iteration has touched. */
public final class Unloadings {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Instance instance;

    private final Nodes nodes;
    private final InsertionCost cost;
    private final IntList replacement = new IntList(1);

    public Unloadings(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        this.evaluator = evaluator;
        instance = solution.instance;

        nodes = solution.nodes;
        cost = new InsertionCost(solution, evaluator);
    }

    /** Closes empty routes, and drops a site of each trip with no load unless it is a short cut. */
    public void dropIdle() {
        Marks touched = solution.journal.touchedTrips;
        for (int i = 0; i < touched.size(); i++) {
            int opener = touched.get(i);
            Trip trip = solution.journal.trips[opener];
            while (trip.isEmpty() && solution.opensTrip(opener)) {
                if (trip.route.visits == 0) {
                    solution.closeRoute(trip.route);
                } else if (!dropAnEnd(trip)) {
                    break;
                }
            }
        }
    }

    /** Sends each changed unloading to the site that now suits it best. */
    public void redirect() {
        redirect(true);
    }

    /** Letting waste ride on past a selective site takes long to try, so that can be left out. */
    void redirect(boolean triesRidingOn) {
        if (instance.places.firstStation - instance.places.firstSite < 2) {
            return;
        }
        Marks touched = solution.journal.touchedTrips;
        for (int i = 0, count = touched.size(); i < count; i++) {
            int opener = touched.get(i);
            if (solution.opensTrip(opener)) {
                int closer = solution.journal.trips[opener].closer;
                redirectIfChanged(opener, triesRidingOn);
                redirectIfChanged(closer, triesRidingOn);
            }
        }
    }

    private boolean dropAnEnd(Trip trip) {
        if (trip.closer == trip.route.end) {
            return false;
        }
        boolean first = trip.opener == trip.route.start;
        double never = Double.POSITIVE_INFINITY;
        double opener = !first && covers(trip.closer, trip.opener) ? price(trip.opener, Nodes.NONE) : never;
        double closer = first || covers(trip.opener, trip.closer) ? price(trip.closer, Nodes.NONE) : never;
        if (Math.min(opener, closer) > evaluator.scale.noise(0)) {
            return false;
        }
        solution.removeStop(opener < closer ? trip.opener : trip.closer);
        return true;
    }

    private void redirectIfChanged(int stop, boolean triesRidingOn) {
        if (!solution.isStop(stop) || !solution.opensTrip(stop) || !isChanged(stop)) {
            return;
        }
        int current = nodes.place[stop];
        int best = current;
        double cheapest = -evaluator.scale.noise(0);
        for (int site = instance.places.firstSite; site < instance.places.firstStation; site++) {
            if (site != current && instance.sites.covers(site, current) && mayBeCheaper(stop, site, cheapest)) {
                double price = price(stop, site);
                if (price < cheapest) {
                    cheapest = price;
                    best = site;
                }
            }
        }
        if (best != current) {
            solution.redirect(stop, best);
        }
        if (!instance.rules.selective || !triesRidingOn) {
            return;
        }
        for (int site = instance.places.firstSite; site < instance.places.firstStation; site++) {
            redirectIfLoadCanWait(stop, site);
        }
        if (instance.sites.isSelective(nodes.place[stop])) {
            dropIfLoadCanWait(stop);
        }
    }

    /** A site with hours may also have closed on a truck that only comes later now. */
    private boolean isChanged(int stop) {
        return solution.isRelinked(stop) || (instance.windows.atFacilities && solution.route(stop).late > 0);
    }

    /** A longer way can pay only by a better time. */
    private boolean mayBeCheaper(int stop, int site, double cheapest) {
        Route route = solution.route(stop);
        Network network = route.truck.network;
        int before = nodes.prev[stop];
        double longer = network.distance(nodes.place[before], site)
                + network.distance(site, nodes.place[nodes.next[stop]])
                - nodes.leg[before]
                - nodes.leg[stop];
        evaluator.settle();
        return route.late > 0 || Tariff.paysForTime(route.truck) || Tariff.ofUse(route.truck, longer, 0, 0) < cheapest;
    }

    /** What a site refuses may ride on to a later one, which only the exact tier can tell. */
    private void redirectIfLoadCanWait(int stop, int site) {
        int current = nodes.place[stop];
        if (instance.sites.covers(site, current)
                || !mayBeCheaper(stop, site, 0)
                || !evaluator.load.couldCarry(solution.trip(nodes.prev[stop]), solution.trip(stop), site)) {
            return;
        }
        double value = evaluator.value();
        solution.redirect(stop, site);
        if (evaluator.value() >= value) {
            solution.redirect(stop, current);
        }
    }

    private void dropIfLoadCanWait(int stop) {
        int before = nodes.prev[stop];
        int site = nodes.place[stop];
        double value = evaluator.value();
        solution.removeStop(stop);
        if (evaluator.value() > value) {
            solution.addStop(site, before);
        }
    }

    /** The change in value if the stop went to another facility, or to none; loads aside. */
    private double price(int stop, int facility) {
        evaluator.settle();
        replacement.clear();
        replacement.addIf(facility, facility != Nodes.NONE);
        return cost.ofReplacing(solution.route(stop), nodes.prev[stop], nodes.next[stop], replacement);
    }

    private boolean covers(int stop, int otherStop) {
        return instance.sites.covers(nodes.place[stop], nodes.place[otherStop]);
    }
}
