package org.binroute.search.shake;

import org.binroute.search.Parameters;
import org.binroute.search.data.Instance;
import org.binroute.search.service.trips.TripSequence;
import org.binroute.search.service.trips.TripSequencePlanner;
import org.binroute.search.util.Rng;

/** A short annealing that moves whole trips within and between the days of a few trucks. */
final class TripAnnealing {
    /** The first {@code count} are in use. */
    final TripSequence[] routes = new TripSequence[Parameters.Trips.MOST_ROUTES + 1];

    /** After {@link #run}: the best assignment that it moved to, which may be worse than the first. */
    final TripSequence[] best = new TripSequence[routes.length];

    int count;

    /** The washes that the plan may skip beyond those of the routes. */
    int spareSkips;

    private final TripSequencePlanner planner;
    private final Rng random;

    /** Directions are chosen by distance, which under time windows is not always right. */
    private final boolean directionsMatter;

    private TripSequence newOne;
    private TripSequence newTwo;

    TripAnnealing(Instance instance, TripSequencePlanner planner, Rng random) {
        this.planner = planner;
        this.random = random;
        directionsMatter = instance.windows.atPoints;
        for (int i = 0; i < routes.length; i++) {
            routes[i] = new TripSequence(instance);
            best[i] = new TripSequence(instance);
        }
        newOne = new TripSequence(instance);
        newTwo = new TripSequence(instance);
    }

    /** Takes valued routes, and returns whether any step was accepted. */
    boolean run(int steps, double firstTemperature) {
        double temperature = firstTemperature;
        double cooling = 1 - Parameters.Trips.COOLING / steps;
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < steps; step++, temperature *= cooling) {
            // Of equal assignments the last is kept, so that the search drifts.
            if (tryStep(temperature * random.exponential()) && value() <= least * (1 + 1e-14) + 1e-6 * temperature) {
                least = value();
                for (int i = 0; i < count; i++) {
                    best[i].copyRoute(routes[i]);
                }
            }
        }
        return least < Double.POSITIVE_INFINITY;
    }

    private double value() {
        double value = 0;
        for (int i = 0; i < count; i++) {
            value += routes[i].value;
        }
        return value;
    }

    private boolean tryStep(double tolerance) {
        int first = random.below(count);
        int second = random.below(count);
        TripSequence one = routes[first];
        TripSequence two = routes[second];
        if (one.size() == 0) {
            return false;
        }
        propose(one, two);
        int skips = one.skips + (one == two ? 0 : two.skips);
        double limit = one.value + (one == two ? 0 : two.value) + planner.skipPrice * skips + tolerance;
        if (!isProposalBelow(limit, Math.max(0, spareSkips + skips))) {
            return false;
        }
        spareSkips += skips - newOne.skips - newTwo.skips;
        routes[first] = newOne;
        newOne = one;
        if (one != two) {
            routes[second] = newTwo;
            newTwo = two;
        }
        return true;
    }

    private boolean isProposalBelow(double limit, int skips) {
        boolean choosesDirections = !directionsMatter || random.coin();
        double leastOfTwo = planner.bound(newTwo, choosesDirections);
        if (planner.bound(newOne, choosesDirections) + leastOfTwo >= limit) {
            return false;
        }
        double left = limit - planner.finish(newOne, skips, limit - leastOfTwo);
        return leastOfTwo < left && planner.finish(newTwo, skips - newOne.skips, left) < left;
    }

    private void propose(TripSequence one, TripSequence two) {
        newOne.clear(one.truck);
        newTwo.clear(two.truck);
        if (one == two) {
            rearrange(one);
        } else if (random.unit() < Parameters.Trips.TAIL_SHARE) {
            swapTails(one, two);
        } else {
            swapBlocks(one, two);
        }
    }

    /** Reverses a stretch of the route, or swaps its two parts. */
    private void rearrange(TripSequence route) {
        int from = random.below(route.size());
        int to = from + 1 + random.below(route.size() - from);
        int middle = from + random.below(to - from);
        newOne.add(route, 0, from, false)
                .add(route, middle, to, middle == from || random.coin())
                .add(route, from, middle, random.coin())
                .add(route, to, route.size(), false);
    }

    /** Trades a few trips in a row for as many, or one fewer. */
    private void swapBlocks(TripSequence one, TripSequence two) {
        int length = 1 + random.below(Math.min(Parameters.Trips.LONGEST_BLOCK, one.size()));
        int otherLength = Math.min(two.size(), length - random.below(2));
        int from = random.below(one.size() - length + 1);
        int otherFrom = random.below(two.size() - otherLength + 1);
        newOne.add(one, 0, from, false)
                .add(two, otherFrom, otherFrom + otherLength, random.coin())
                .add(one, from + length, one.size(), false);
        newTwo.add(two, 0, otherFrom, false)
                .add(one, from, from + length, random.coin())
                .add(two, otherFrom + otherLength, two.size(), false);
    }

    private void swapTails(TripSequence one, TripSequence two) {
        int cut = random.below(one.size() + 1);
        int otherCut = random.below(two.size() + 1);
        newOne.add(one, 0, cut, false);
        if (random.coin()) {
            newOne.add(two, otherCut, two.size(), false);
            newTwo.add(two, 0, otherCut, false);
        } else {
            newOne.add(two, 0, otherCut, true);
            newTwo.add(two, otherCut, two.size(), true);
        }
        newTwo.add(one, cut, one.size(), false);
    }
}
