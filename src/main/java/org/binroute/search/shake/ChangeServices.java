package org.binroute.search.shake;

import org.binroute.search.Parameters;
import org.binroute.search.cost.WaterRule;
import org.binroute.search.solution.Journal;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Rng;

/**
 * Changes one service beside a visit at random: adds, drops, moves or redirects a stop, or skips or restores a wash.
 * It reaches the plans that placing by distance misses, where windows, waste types or times set facilities apart.
 */
public final class ChangeServices extends Shake {

    private final WaterRule water;

    public ChangeServices(Solution solution, WaterRule water, Rng random) {
        super("services", solution, random);
        this.water = water;
    }

    @Override
    public double hope(double usual) {
        return 0;
    }

    @Override
    public boolean apply(double limit) {
        int visit = solution.coverage.anyRoutedVisit(random);
        boolean changed = false;
        for (int left = 1 + random.below(Parameters.Services.MOST_CHANGES); visit != Nodes.NONE && left > 0; left--) {
            changed |= change(visit);
        }
        return changed;
    }

    private boolean change(int visit) {
        int stop = stopNear(visit);
        return switch (random.below(5)) {
            case 0 -> toggleWash(visit);
            case 1 -> add(anyFacility(), stop != Nodes.NONE && random.coin() ? stop : visit);
            case 2 -> stop != Nodes.NONE && drop(stop);
            case 3 -> stop != Nodes.NONE && replace(stop);
            default -> stop != Nodes.NONE && shift(stop);
        };
    }

    /** One of the stops on the next link that has any, forwards or backwards. */
    private int stopNear(int visit) {
        int[] step = random.below(3) == 0 ? nodes.prev : nodes.next;
        int node = visit;
        while (solution.isVisit(node)) {
            node = step[node];
        }
        while (solution.isStop(node) && solution.isStop(step[node]) && random.coin()) {
            node = step[node];
        }
        return solution.isStop(node) ? node : Nodes.NONE;
    }

    private boolean toggleWash(int visit) {
        if (!instance.rules.washes || instance.mustWash[visit]) {
            return false;
        }
        solution.setSkipped(visit, !nodes.skipped[visit]);
        // The allowance is often spent, so the skip is taken from another visit.
        int day = instance.calendar.day[visit];
        int other = solution.coverage.anyRoutedVisit(random, day);
        if (water.spareSkips(day) < 0 && other != Nodes.NONE) {
            solution.setSkipped(other, false);
        }
        return true;
    }

    private int anyFacility() {
        int facilities = instance.places.size - instance.places.firstSite;
        return facilities == 0 ? Nodes.NONE : instance.places.firstSite + random.below(facilities);
    }

    private boolean add(int facility, int beside) {
        if (facility == Nodes.NONE || solution.journal.stopIds.inUse() >= Journal.mostLooseStops(instance)) {
            return false;
        }
        solution.addStop(facility, random.coin() ? beside : nodes.prev[beside]);
        return true;
    }

    private boolean drop(int stop) {
        solution.removeStop(stop);
        return true;
    }

    private boolean replace(int stop) {
        int before = nodes.prev[stop];
        solution.removeStop(stop);
        solution.addStop(anyFacility(), before);
        return true;
    }

    private boolean shift(int stop) {
        Route route = solution.route(stop);
        int place = nodes.place[stop];
        int after = nodes.prev[stop];
        solution.removeStop(stop);
        int[] step = random.coin() ? nodes.prev : nodes.next;
        do {
            boolean atEdge = step == nodes.prev ? after == route.start : step[after] == route.end;
            after = atEdge ? after : step[after];
        } while (random.coin());
        solution.addStop(place, after);
        return true;
    }
}
