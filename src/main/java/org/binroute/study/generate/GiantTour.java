package org.binroute.study.generate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.model.Problem;

/** A short path from the depot through all points: nearest neighbour, then 2-opt. */
final class GiantTour {
    /** Keeps a pass of 2-opt linear in the number of points. */
    private static final int LONGEST_REVERSAL = 250;

    /** The depot is 0, and the points count from 1. */
    private final int[] order;

    private final Position[] positions;

    /** By position, the last pass that moved it. A stretch that nothing has touched need not be tried again. */
    private final int[] movedInPass;

    private GiantTour(Position[] places) {
        order = NearestNeighbours.path(places);
        positions = Arrays.stream(order).mapToObj(place -> places[place]).toArray(Position[]::new);
        movedInPass = new int[order.length];
    }

    static List<Point> through(Problem problem) {
        GiantTour tour = new GiantTour(Stream.concat(Stream.of(problem.depots().get(0)), problem.points().stream())
                .map(place -> place.position().orElseThrow())
                .toArray(Position[]::new));
        int pass = 1;
        while (tour.reverseStretches(pass)) {
            pass++;
        }
        return Arrays.stream(tour.order)
                .skip(1)
                .mapToObj(place -> problem.points().get(place - 1))
                .toList();
    }

    private boolean reverseStretches(int pass) {
        boolean shortened = false;
        for (int first = 1; first < positions.length; first++) {
            for (int last = first + 1; last < Math.min(positions.length, first + LONGEST_REVERSAL); last++) {
                if (Math.max(lastMoved(first - 1), lastMoved(last)) >= pass - 1 && shortens(first, last)) {
                    reverse(first, last);
                    Arrays.fill(movedInPass, first, last + 1, pass);
                    shortened = true;
                }
            }
        }
        return shortened;
    }

    /** The last pass that changed the leg from this position. */
    private int lastMoved(int from) {
        return Math.max(movedInPass[from], movedInPass[Math.min(from + 1, order.length - 1)]);
    }

    private boolean shortens(int first, int last) {
        return leg(first - 1, last) + leg(first, last + 1) < leg(first - 1, first) + leg(last, last + 1) - 1e-6;
    }

    /** The path is open: leaving its end is free. */
    private double leg(int from, int to) {
        return to == positions.length ? 0 : Town.distance(positions[from], positions[to]);
    }

    private void reverse(int first, int last) {
        for (int a = first, b = last; a < b; a++, b--) {
            int place = order[a];
            order[a] = order[b];
            order[b] = place;
            Position position = positions[a];
            positions[a] = positions[b];
            positions[b] = position;
        }
    }
}
