package org.binroute.search.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Some routes of a one-day plan, some of its unserved points, and an allotment of what all routes share. */
public final class Part {
    final List<StoredRoute> routes;
    final int[] unserved;

    /** Beyond what its routes use: trucks by kind, and washes that may be left out. */
    final int[] spareTrucks;

    final int spareSkips;

    Part(List<StoredRoute> routes, int[] unserved, int[] spareTrucks, int spareSkips) {
        this.routes = routes;
        this.unserved = unserved;
        this.spareTrucks = spareTrucks;
        this.spareSkips = spareSkips;
    }

    Part plus(Part other) {
        List<StoredRoute> all = new ArrayList<>(routes);
        all.addAll(other.routes);
        int[] left = Arrays.copyOf(unserved, unserved.length + other.unserved.length);
        System.arraycopy(other.unserved, 0, left, unserved.length, other.unserved.length);
        int[] trucks = spareTrucks.clone();
        for (int kind = 0; kind < trucks.length; kind++) {
            trucks[kind] += other.spareTrucks[kind];
        }
        return new Part(all, left, trucks, spareSkips + other.spareSkips);
    }

    int visits() {
        int visits = 0;
        for (StoredRoute route : routes) {
            visits += route.visits;
        }
        return visits;
    }
}
