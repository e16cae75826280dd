package org.binroute.study.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.model.Problem;

/** A short path from the depot through all points: nearest neighbour, then 2-opt. */
final class GiantTour {
    /** Keeps a pass of 2-opt linear in the number of points. */
    private static final int LONGEST_REVERSAL = 250;

    private final List<Place> places = new ArrayList<>();
    private final Position[] positions;

    private GiantTour(Problem problem) {
        places.add(problem.depots().get(0));
        places.addAll(problem.points());
        positions = places.stream().map(place -> place.position().orElseThrow()).toArray(Position[]::new);
    }

    static List<Point> through(Problem problem) {
        GiantTour tour = new GiantTour(problem);
        tour.orderByNearestNeighbour();
        boolean shortened = true;
        while (shortened) {
            shortened = tour.reverseStretches();
        }
        return tour.places.stream().skip(1).map(Point.class::cast).toList();
    }

    private void orderByNearestNeighbour() {
        for (int next = 1; next < positions.length; next++) {
            int nearest = next;
            double least = Double.POSITIVE_INFINITY;
            for (int other = next; other < positions.length; other++) {
                double distance = leg(next - 1, other);
                if (distance < least) {
                    least = distance;
                    nearest = other;
                }
            }
            swap(next, nearest);
        }
    }

    private boolean reverseStretches() {
        boolean shortened = false;
        for (int first = 1; first < positions.length; first++) {
            for (int last = first + 1; last < Math.min(positions.length, first + LONGEST_REVERSAL); last++) {
                double before = leg(first - 1, first) + leg(last, last + 1);
                if (leg(first - 1, last) + leg(first, last + 1) < before - 1e-6) {
                    for (int step = 0; first + step < last - step; step++) {
                        swap(first + step, last - step);
                    }
                    shortened = true;
                }
            }
        }
        return shortened;
    }

    /** The path is open: leaving its end is free. */
    private double leg(int from, int to) {
        return to == positions.length ? 0 : Town.distance(positions[from], positions[to]);
    }

    private void swap(int a, int b) {
        Collections.swap(places, a, b);
        Collections.swap(Arrays.asList(positions), a, b);
    }
}
