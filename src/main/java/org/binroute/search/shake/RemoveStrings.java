package org.binroute.search.shake;

import org.binroute.search.Parameters.Strings;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Penalties;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.insert.InsertionOrder;
import org.binroute.search.service.Unloadings;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;
import org.binroute.search.util.IntSet;
import org.binroute.search.util.Rng;

/**
 * Takes strings of points out of neighbouring trips and puts the points back greedily, after Christiaens and Vanden
 * Berghe (2020).
 *
 * <p>It overloads trips readily and leaves it to the descent to find room, which passes load along chains of trips.
 */
public final class RemoveStrings extends Shake {
    private final Penalties penalties;
    private final BestInsertion insertion;
    private final Unloadings unloadings;
    private final InsertionOrder order;
    private final double meanRemoved;
    private final double carefulShare;
    private final IntList removed;
    private final IntSet cutTrips;
    private int cursor;

    public RemoveStrings(
            Solution solution, CostEvaluator evaluator, BestInsertion insertion, Rng random, double meanRemoved) {
        super("strings", solution, random);
        this.insertion = insertion;
        this.meanRemoved = meanRemoved;
        penalties = evaluator.penalties;
        unloadings = new Unloadings(solution, evaluator);
        order = new InsertionOrder(instance, random);
        carefulShare = Math.min(Strings.MOST_CAREFUL_SHARE, Strings.CAREFUL_POINTS / instance.points);
        removed = new IntList(instance.points);
        cutTrips = new IntSet(nodes.count());
        cursor = random.below(instance.points);
    }

    @Override
    public boolean apply(double limit) {
        IntSet unserved = solution.unserved;
        if (unserved.isEmpty()) {
            applyAt(nextSeed());
        } else {
            boolean retries = solution.totals.served == 0 || random.unit() < Strings.UNSERVED_SEED_SHARE;
            applyAt(retries ? unserved.get(random.below(unserved.size())) : solution.anyRoutedPoint(random));
        }
        return true;
    }

    public void applyAt(int seed) {
        ruin(seed);
        unloadings.dropIdle();
        order.arrange(removed);
        boolean apart =
                !removed.isEmpty() && random.unit() < Strings.APART_SHARE && insertion.insertApart(removed.get(0));
        double load = penalties.load;
        if (random.unit() >= carefulShare) {
            penalties.load *= Strings.LOAD_PENALTY_SHARE;
            insertion.opensTrips = random.unit() >= Strings.PACKING_SHARE;
            insertion.opensRoutes = insertion.opensTrips;
        }
        for (int i = apart ? 1 : 0; i < removed.size(); i++) {
            insertion.insert(removed.get(i));
        }
        insertion.opensTrips = true;
        insertion.opensRoutes = true;
        penalties.load = load;
    }

    /** In a large problem the seeds sweep along the points' order, which keeps their routes in the cache. */
    private int nextSeed() {
        boolean sweeps = instance.points > Strings.MOST_UNSWEPT;
        cursor = (cursor + random.below(sweeps ? Strings.LONGEST_SWEEP_STEP : instance.points)) % instance.points;
        return cursor;
    }

    private void ruin(int seed) {
        removed.clear();
        cutTrips.clear();
        // Where trips are long, few are near, so each must give more.
        int share = nodes.isRouted(seed) ? (int) (solution.trip(seed).points * Strings.SHARE_OF_TRIP) : 0;
        int longest = Math.max(Strings.SHORT_STRING, Math.min(Strings.LONG_STRING, share));
        int strings = 1 + (int) (random.unit() * (4 * meanRemoved / (1 + longest) - 1));
        int retried = 0;
        for (int rank = -1; rank < instance.neighbours.count; rank++) {
            int point = rank < 0 ? seed : instance.neighbours.of(seed, rank);
            if (!nodes.isRouted(point)) {
                if (retried < Strings.MOST_RETRIED && solution.unserved.contains(point)) {
                    removed.add(point);
                    retried++;
                }
            } else if (cutTrips.size() < strings && cutTrips.add(nodes.trip[point])) {
                cut(solution.trip(point), point, longest);
            }
            if (cutTrips.size() == strings && (solution.unserved.isEmpty() || retried == Strings.MOST_RETRIED)) {
                return;
            }
        }
    }

    /** Removes a string around a point. A split string leaves a stretch in its middle. */
    private void cut(Trip trip, int around, int longest) {
        int length = 1 + random.below(Math.min(longest, trip.points));
        int kept = 0;
        if (length > 1 && length < trip.points && random.unit() < Strings.SPLIT_SHARE) {
            kept = 1;
            while (length + kept < trip.points && random.unit() < Strings.SPLIT_GROWTH) {
                kept++;
            }
        }
        int keptFrom = kept == 0 ? length : 1 + random.below(length - 1);
        int node = firstOfWindow(trip, around, length + kept);
        for (int i = 0; i < length + kept; ) {
            int following = nodes.next[node];
            if (solution.isPoint(node)) {
                if (i < keptFrom || i >= keptFrom + kept) {
                    solution.remove(node);
                    removed.add(node);
                }
                i++;
            }
            node = following;
        }
    }

    /** The first point of a random window of the trip that holds this point. */
    private int firstOfWindow(Trip trip, int point, int width) {
        int ahead = 0;
        for (int node = nodes.next[point]; node != trip.closer && ahead < width - 1; node = nodes.next[node]) {
            ahead += solution.isPoint(node) ? 1 : 0;
        }
        int first = point;
        int behind = width - 1 - random.below(ahead + 1);
        for (int node = nodes.prev[point]; node != trip.opener && behind > 0; node = nodes.prev[node]) {
            if (solution.isPoint(node)) {
                first = node;
                behind--;
            }
        }
        return first;
    }
}
