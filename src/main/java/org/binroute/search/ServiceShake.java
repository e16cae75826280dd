package org.binroute.search;

import org.binroute.network.Network;

/**
 * Changes one service beside a point at random: adds, drops, moves or redirects a visit, or skips or restores a wash.
 * It reaches the plans that placing by distance misses, where windows, waste types or times set facilities apart.
 */
final class ServiceShake extends Shake {
    private static final int MOST_CHANGES = 3;

    private final Instance instance;
    private final Network network;

    ServiceShake(Workbench bench) {
        super(bench, "services");
        instance = bench.instance;
        network = instance.network;
    }

    @Override
    boolean reliesOnDescent() {
        return false;
    }

    @Override
    boolean apply(double limit) {
        int point = bench.anyRoutedPoint();
        boolean changed = false;
        for (int left = 1 + random.below(MOST_CHANGES); point != Nodes.NONE && left > 0; left--) {
            changed |= change(point);
        }
        return changed;
    }

    private boolean change(int point) {
        int visit = visitNear(point);
        return switch (random.below(5)) {
            case 0 -> toggleWash(point);
            case 1 -> add(anyFacility(), visit != Nodes.NONE && random.coin() ? visit : point);
            case 2 -> visit != Nodes.NONE && drop(visit);
            case 3 -> visit != Nodes.NONE && replace(visit);
            default -> visit != Nodes.NONE && shift(visit);
        };
    }

    /** One of the visits on the next link that has any, forwards or backwards. */
    private int visitNear(int point) {
        int[] step = random.below(3) == 0 ? nodes.prev : nodes.next;
        int node = point;
        while (solution.isPoint(node)) {
            node = step[node];
        }
        while (solution.isVisit(node) && solution.isVisit(step[node]) && random.coin()) {
            node = step[node];
        }
        return solution.isVisit(node) ? node : Nodes.NONE;
    }

    private boolean toggleWash(int point) {
        if (!instance.rules.washes || instance.mustWash[point]) {
            return false;
        }
        solution.setSkipped(point, !nodes.skipped[point]);
        // The allowance is often spent, so the skip is taken from another point.
        int other = bench.anyRoutedPoint();
        if (solution.spareSkips() < 0 && other != Nodes.NONE) {
            solution.setSkipped(other, false);
        }
        return true;
    }

    private int anyFacility() {
        int facilities = network.size - network.firstSite;
        return facilities == 0 ? Nodes.NONE : network.firstSite + random.below(facilities);
    }

    private boolean add(int facility, int beside) {
        if (facility == Nodes.NONE || solution.journal.visitPool.inUse() >= Journal.mostLooseVisits(instance)) {
            return false;
        }
        solution.addVisit(facility, random.coin() ? beside : nodes.prev[beside]);
        return true;
    }

    private boolean drop(int visit) {
        solution.removeVisit(visit);
        return true;
    }

    private boolean replace(int visit) {
        int before = nodes.prev[visit];
        solution.removeVisit(visit);
        solution.addVisit(anyFacility(), before);
        return true;
    }

    private boolean shift(int visit) {
        Route route = solution.route(visit);
        int place = nodes.place[visit];
        int after = nodes.prev[visit];
        solution.removeVisit(visit);
        int[] step = random.coin() ? nodes.prev : nodes.next;
        do {
            boolean atEdge = step == nodes.prev ? after == route.start : step[after] == route.end;
            after = atEdge ? after : step[after];
        } while (random.coin());
        solution.addVisit(place, after);
        return true;
    }
}
