package org.binroute.search.shake;

import org.binroute.search.Parameters.Strings;
import org.binroute.search.data.Instance;
import org.binroute.search.solution.Coverage;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;
import org.binroute.search.util.IntSet;
import org.binroute.search.util.Rng;

/** Takes strings of visits out of neighbouring trips of one day. */
final class StringRemoval {
    private final Solution solution;
    private final Instance instance;
    private final Coverage coverage;
    private final Nodes nodes;
    private final Rng random;
    private final StringShape shape;
    private final IntSet cutTrips;

    StringRemoval(Solution solution, Rng random, double meanRemoved) {
        this.solution = solution;
        this.random = random;
        shape = new StringShape(random, meanRemoved, 1);
        instance = solution.instance;
        coverage = solution.coverage;
        nodes = solution.nodes;

        cutTrips = new IntSet(nodes.count());
    }

    /** Appends the visits that it takes out round a seed, and the first visits of a few points there that are unserved. */
    void remove(int seed, IntList removed) {
        cutTrips.clear();
        int centre = instance.calendar.point[seed];
        int strings = shape.drawCount(nodes.isRouted(seed) ? solution.trip(seed).visits : 0);
        int retries = coverage.unserved.isEmpty()
                ? 0
                : instance.prizes.isOptional(centre) ? Strings.MOST_OPTIONAL : Strings.MOST_RETRIED;
        for (int rank = -1; rank < instance.neighbours.count && (cutTrips.size() < strings || retries > 0); rank++) {
            int point = rank < 0 ? centre : instance.neighbours.of(centre, rank);
            int visit = coverage.visitOn(instance.calendar.day[seed], point);
            if (visit == Nodes.NONE) {
                if (retries > 0 && coverage.unserved.contains(point)) {
                    removed.add(point);
                    retries--;
                }
            } else if (cutTrips.size() < strings && cutTrips.add(nodes.trip[visit])) {
                cut(solution.trip(visit), visit, removed);
            }
        }
    }

    /** Removes a string around a visit. A split string leaves a stretch in its middle. */
    private void cut(Trip trip, int around, IntList removed) {
        shape.draw(trip.visits);
        int node = firstOfWindow(trip, around, shape.width());
        for (int i = 0; i < shape.width(); ) {
            int following = nodes.next[node];
            if (solution.isVisit(node)) {
                if (i < shape.beforeKept || i >= shape.beforeKept + shape.kept) {
                    solution.remove(node);
                    removed.add(node);
                }
                i++;
            }
            node = following;
        }
    }

    /** The first visit of a random window of the trip that holds this one. */
    private int firstOfWindow(Trip trip, int visit, int width) {
        int ahead = 0;
        for (int node = nodes.next[visit]; node != trip.closer && ahead < width - 1; node = nodes.next[node]) {
            ahead += solution.isVisit(node) ? 1 : 0;
        }
        int first = visit;
        int behind = width - 1 - random.below(ahead + 1);
        for (int node = nodes.prev[visit]; node != trip.opener && behind > 0; node = nodes.prev[node]) {
            if (solution.isVisit(node)) {
                first = node;
                behind--;
            }
        }
        return first;
    }
}
