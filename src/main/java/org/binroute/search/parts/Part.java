package org.binroute.search.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.binroute.search.data.Instance;
import org.binroute.search.util.Marks;

/** Some routes of a plan, some of its unserved points, and an allotment of what all routes share. */
public final class Part {
    final List<StoredRoute> routes;
    final int[] unserved;

    /** Beyond what its routes use: trucks by kind, washes that may be left out by day, and points that may be moved. */
    final int[] spareTrucks;

    final int[] spareSkips;
    final int spareMoves;

    Part(List<StoredRoute> routes, int[] unserved, int[] spareTrucks, int[] spareSkips, int spareMoves) {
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

        return new Part(
                all,
                left,
                add(spareTrucks, 1, other.spareTrucks),
                add(spareSkips, 1, other.spareSkips),
                spareMoves + other.spareMoves);
    }

    Marks points(Instance instance) {
        Marks points = new Marks(instance.points);
        for (StoredRoute route : routes) {
            for (int place : route.places) {
                if (place < instance.visits) {
                    points.add(instance.calendar.point[place]);
                }
            }
        }
        for (int point : unserved) {
            points.add(point);
        }
        return points;
    }

    int visits() {
        int visits = 0;
        for (StoredRoute route : routes) {
            visits += route.visits;
        }
        return visits;
    }

    /** Adds ({@code sign} 1) or subtracts ({@code sign} -1) counts. */
    static int[] add(int[] counts, int sign, int[] others) {
        int[] sums = counts.clone();
        for (int i = 0; i < sums.length; i++) {
            sums[i] += sign * others[i];
        }
        return sums;
    }
}
