package org.binroute.search.service;

import org.binroute.network.Places;
import org.binroute.network.Ruler;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Tariff;
import org.binroute.search.data.Instance;
import org.binroute.search.solution.Journal;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;

/** Tidies the ends of the trips that an iteration has changed. */
public final class Unloadings {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Instance instance;
    private final Journal journal;
    private final IntList replacement = new IntList();
    private final IntList places = new IntList();

    public Unloadings(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        this.evaluator = evaluator;
        instance = solution.instance;
        journal = solution.journal;
    }

    /** Closes empty routes, and drops a site of each trip with no load unless it is a short cut. */
    public void dropIdle() {
        evaluator.summarise();
        for (int i = 0; i < journal.editedRoutes.size(); i++) {
            Route route = journal.editedRoute(i);
            if (route.isOpen && route.visits == 0) {
                solution.close(route);
            }
            for (int index = 0; index + 1 < route.tripCount; index++) {
                Trip trip = route.trips[index];
                if (trip.isEdited && isIdle(trip) && dropAnEnd(route, index)) {
                    index = -1;
                }
            }
        }
    }

    /** Sends each changed unloading to the site that now suits it best. Letting waste ride on takes long to try. */
    public void redirect(boolean triesRidingOn) {
        for (int i = 0;
                instance.places.firstStation - instance.places.firstSite > 1 && i < journal.editedRoutes.size();
                i++) {
            Route route = journal.editedRoute(i);
            for (int index = 0; index + 1 < route.tripCount; index++) {
                boolean isChanged = isChanged(route, index);
                // A site with hours may also have closed on a truck that only comes later now.
                if (isChanged || (instance.windows.atFacilities && route.late > 0)) {
                    redirect(route, index);
                }
                if (isChanged && triesRidingOn && instance.rules.selective) {
                    rideOn(route, index);
                }
            }
        }
    }

    private boolean isIdle(Trip trip) {
        for (int position = 1; position < trip.legs; position++) {
            if (solution.isVisit(trip.places[position]) && instance.demand.total[trip.places[position]] > 0) {
                return false;
            }
        }
        return true;
    }

    private boolean dropAnEnd(Route route, int index) {
        Trip trip = route.trips[index];
        double never = Double.POSITIVE_INFINITY;
        double opener = index > 0 && instance.sites.covers(trip.closer(), trip.opener())
                ? price(route.trips[index - 1], Places.NONE)
                : never;
        double closer =
                index == 0 || instance.sites.covers(trip.opener(), trip.closer()) ? price(trip, Places.NONE) : never;
        if (Math.min(opener, closer) > evaluator.scale.noise(0)) {
            return false;
        }
        replace(route, opener < closer ? index - 1 : index, Places.NONE);
        return true;
    }

    private boolean isChanged(Route route, int index) {
        Trip trip = route.trips[index];
        Trip next = route.trips[index + 1];
        return (trip.isEdited && trip.unchangedTail() < 2) || (next.isEdited && next.unchangedHead() < 2);
    }

    private void redirect(Route route, int index) {
        int current = route.trips[index].closer();
        int best = current;
        double cheapest = -evaluator.scale.noise(0);
        for (int site = instance.places.firstSite; site < instance.places.firstStation; site++) {
            if (site != current && instance.sites.covers(site, current) && mayBeCheaper(route, index, site)) {
                double price = price(route.trips[index], site);
                if (price < cheapest) {
                    cheapest = price;
                    best = site;
                }
            }
        }
        if (best != current) {
            replace(route, index, best);
        }
    }

    /** A longer way can pay only by a better time. */
    private boolean mayBeCheaper(Route route, int index, int site) {
        Trip trip = route.trips[index];
        Ruler ruler = route.truck.ruler;
        int before = trip.places[trip.legs - 1];
        int after = route.trips[index + 1].places[1];
        return route.late > 0
                || Tariff.paysForTime(route.truck)
                || ruler.between(before, site) + ruler.between(site, after)
                        < ruler.between(before, trip.closer()) + ruler.between(trip.closer(), after);
    }

    /** What a site refuses may ride on to a later one, which only the exact figures can tell. */
    private void rideOn(Route route, int index) {
        for (int site = instance.places.firstSite; site < instance.places.firstStation; site++) {
            int current = route.trips[index].closer();
            if (!instance.sites.covers(site, current)
                    && mayBeCheaper(route, index, site)
                    && evaluator.load.couldCarry(route.trips[index], route.trips[index + 1], site)) {
                replaceIfCheaper(route, index, site);
            }
        }
        if (instance.sites.isSelective(route.trips[index].closer())) {
            replaceIfCheaper(route, index, Places.NONE);
        }
    }

    private void replaceIfCheaper(Route route, int index, int site) {
        double value = evaluator.value();
        route.list(replacement);
        replace(route, index, site);
        if (evaluator.value() >= value) {
            solution.rewrite(route, replacement);
        }
    }

    /** The change in value if a trip ended at another site, or at none; loads aside. */
    private double price(Trip trip, int site) {
        evaluator.summarise();
        replacement.clear();
        replacement.addIf(site, site != Places.NONE);
        return evaluator.insertions.ofReplacing(trip, trip.legs - 1, trip.legs + 1, replacement);
    }

    private void replace(Route route, int index, int site) {
        route.list(places);
        int at = route.offsetOf(route.trips[index + 1]) - 1;
        if (site == Places.NONE) {
            places.removeAt(at);
        } else {
            places.set(at, site);
        }
        solution.rewrite(route, places);
    }
}
