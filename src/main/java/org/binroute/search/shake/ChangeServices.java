package org.binroute.search.shake;

import org.binroute.search.Parameters.Services;
import org.binroute.search.cost.WaterRule;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;

/**
 * Changes a few services beside a visit at random: adds, drops, moves or redirects a stop, or skips or restores a wash.
 * It reaches the plans that placing by distance misses, where windows, waste types or times set facilities apart.
 */
public final class ChangeServices extends Shake {
    private final WaterRule water;
    private final IntList places = new IntList();

    public ChangeServices(Solution solution, WaterRule water, Rng random) {
        super("services", solution, random);
        this.water = water;
    }

    @Override
    public boolean descends() {
        return false;
    }

    @Override
    public boolean apply(double tolerance) {
        int visit = coverage.anyRoutedVisit(random);
        if (visit == Visits.NONE) {
            return false;
        }
        Route route = solution.route(visit);
        route.list(places);
        for (int left = 1 + random.below(Services.MOST_CHANGES); left > 0; left--) {
            change(visit);
        }
        solution.rewrite(route, places);
        return true;
    }

    private void change(int visit) {
        int at = places.indexOf(visit);
        int stop = stopNear(at);
        int facilities = instance.places.size - instance.places.firstSite;
        int facility = instance.places.firstSite + random.below(facilities);
        int kind = random.below(5);
        if (kind == 0 || facilities == 0) {
            toggleWash(visit);
        } else if (kind == 1 || stop < 0) {
            places.insert((stop >= 0 && random.coin() ? stop : at) + random.below(2), facility);
        } else if (kind == 2) {
            places.removeAt(stop);
        } else if (kind == 3) {
            places.set(stop, facility);
        } else {
            int moved = places.removeAt(stop);
            int steps = 1 + (int) random.exponential();
            places.insert(Math.max(0, Math.min(places.size(), random.coin() ? stop + steps : stop - steps)), moved);
        }
    }

    /** The index of one of the stops on the next link that has any, forwards or backwards; or -1. */
    private int stopNear(int from) {
        int step = random.below(3) == 0 ? -1 : 1;
        int at = from;
        while (isOnRoute(at) && solution.isVisit(places.get(at))) {
            at += step;
        }
        while (isOnRoute(at) && isOnRoute(at + step) && !solution.isVisit(places.get(at + step)) && random.coin()) {
            at += step;
        }
        return isOnRoute(at) ? at : -1;
    }

    private boolean isOnRoute(int index) {
        return index >= 0 && index < places.size();
    }

    private void toggleWash(int visit) {
        if (instance.rules.washes && !instance.mustWash[visit]) {
            solution.setSkipped(visit, !solution.skipped[visit]);
            // The allowance is often spent, so the skip is taken from another visit.
            int day = instance.calendar.day[visit];
            int other = coverage.anyRoutedVisit(random, day);
            if (solution.skipped[visit] && water.spareSkips(day) <= 0 && other != Visits.NONE) {
                solution.setSkipped(other, false);
            }
        }
    }
}
