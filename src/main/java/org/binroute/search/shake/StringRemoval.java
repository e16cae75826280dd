package org.binroute.search.shake;

import org.binroute.search.Parameters.Strings;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Instance;
import org.binroute.search.solution.Coverage;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;
import org.binroute.search.util.IntSet;
import org.binroute.search.util.Rng;

/** Takes strings of visits out of neighbouring trips of one day (Christiaens and Vanden Berghe, 2020). */
final class StringRemoval {
    private final Solution solution;
    private final Instance instance;
    private final Coverage coverage;
    private final Nodes nodes;
    private final Rng random;
    private final double meanRemoved;
    private final Suspects suspects;
    private final IntSet cutTrips;
    private int cursor;

    StringRemoval(Solution solution, CostEvaluator evaluator, Rng random, double meanRemoved) {
        this.solution = solution;
        this.random = random;
        this.meanRemoved = meanRemoved;
        instance = solution.instance;
        coverage = solution.coverage;
        nodes = solution.nodes;
        suspects = new Suspects(solution, evaluator, random);
        cutTrips = new IntSet(nodes.count());
        cursor = random.below(instance.points);
    }

    /** A visit, which may be on no route. */
    int drawSeed() {
        // In a large plan, chance would seldom come by a fault, and its penalty would rise for all.
        double share = Math.min(Strings.MOST_FAULT_SHARE, Strings.FAULT_SHARE_A_VISIT * solution.totals.visits);
        int suspect = random.unit() < share ? suspects.draw() : Nodes.NONE;
        if (suspect != Nodes.NONE) {
            return suspect;
        }
        IntSet unserved = coverage.unserved;
        if (unserved.isEmpty()) {
            return coverage.anyVisitOf(nextPoint(), random);
        }
        boolean retries = solution.totals.served == 0 || random.unit() < Strings.UNSERVED_SEED_SHARE;
        return retries
                ? coverage.anyVisitOf(unserved.get(random.below(unserved.size())), random)
                : coverage.anyRoutedVisit(random);
    }

    /** Appends the visits that it takes out round a seed, and the first visits of a few points there that are unserved. */
    void remove(int seed, IntList removed) {
        cutTrips.clear();
        int centre = instance.calendar.point[seed];
        // Where trips are long, few are near, so each must give more.
        int share = nodes.isRouted(seed) ? (int) (solution.trip(seed).visits * Strings.SHARE_OF_TRIP) : 0;
        int longest = Math.max(Strings.SHORT_STRING, Math.min(Strings.LONG_STRING, share));
        int strings = 1 + (int) (random.unit() * (4 * meanRemoved / (1 + longest) - 1));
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
                cut(solution.trip(visit), visit, longest, removed);
            }
        }
    }

    /** In a large problem the seeds sweep along the points' order, which keeps their routes in the cache. */
    private int nextPoint() {
        int points = coverage.scope.size();
        cursor = (cursor + random.below(points > Strings.MOST_UNSWEPT ? Strings.LONGEST_SWEEP_STEP : points)) % points;
        return coverage.scope.get(cursor);
    }

    /** Removes a string around a visit. A split string leaves a stretch in its middle. */
    private void cut(Trip trip, int around, int longest, IntList removed) {
        int length = 1 + random.below(Math.min(longest, trip.visits));
        int kept = 0;
        if (length > 1 && length < trip.visits && random.unit() < Strings.SPLIT_SHARE) {
            kept = 1;
            while (length + kept < trip.visits && random.unit() < Strings.SPLIT_GROWTH) {
                kept++;
            }
        }
        int keptFrom = kept == 0 ? length : 1 + random.below(length - 1);
        int node = firstOfWindow(trip, around, length + kept);
        for (int i = 0; i < length + kept; ) {
            int following = nodes.next[node];
            if (solution.isVisit(node)) {
                if (i < keptFrom || i >= keptFrom + kept) {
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
