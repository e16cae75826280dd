package org.binroute.search.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.binroute.search.data.Instance;
import org.binroute.search.util.IntList;

/** Some routes of a one-day plan, some of its unserved points, and an allotment of what all routes share. */
public final class Part {
    final List<StoredRoute> routes;
    final int[] unserved;

    /** Beyond what its routes use: trucks by kind, washes that may be left out, and points that may be moved. */
    final int[] spareTrucks;

    final int spareSkips;
    final int spareMoves;

    Part(List<StoredRoute> routes, int[] unserved, int[] spareTrucks, int spareSkips, int spareMoves) {
        this.routes = routes;
        this.unserved = unserved;
        this.spareTrucks = spareTrucks;
        this.spareSkips = spareSkips;
        this.spareMoves = spareMoves;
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
        return new Part(all, left, trucks, spareSkips + other.spareSkips, spareMoves + other.spareMoves);
    }

    /** Its served points, and then the others. */
    IntList points(Instance instance) {
        IntList points = new IntList();
        for (StoredRoute route : routes) {
            for (int place : route.places) {
                if (place < instance.visits) {
                    points.add(instance.calendar.point[place]);
                }
            }
        }
        points.add(unserved, 0, unserved.length);
        return points;
    }

    int visits() {
        int visits = 0;
        for (StoredRoute route : routes) {
            visits += route.visits;
        }
        return visits;
    }
}
