package org.binroute.search;

/**
 * Takes strings of points out of neighbouring trips and puts the points back greedily, after Christiaens and Vanden
 * Berghe (2020).
 *
 * <p>It overloads trips readily and leaves it to the descent to find room, which passes load along chains of trips.
 */
final class StringShake extends Shake {
    /** The longest string of a shake is between these. Short strings from many trips move load furthest. */
    private static final int SHORT_STRING = 4;

    private static final int LONG_STRING = 12;

    /** How often a string leaves a stretch in its middle, and the odds that this stretch takes one more point. */
    private static final double SPLIT_SHARE = 0.5;

    private static final double SPLIT_GROWTH = 0.9;

    /** The share of the load price that it inserts at. */
    private static final double LOAD_PRICE_SHARE = 0.4;

    /** Divided by the points: how often it inserts at the full price. Few trips leave the descent little room to find. */
    private static final double CAREFUL_POINTS = 8;

    private static final double MOST_CAREFUL_SHARE = 0.5;

    /** How often it opens a trip for its first point. Greedy insertion seldom would, even where it pays. */
    private static final double APART_SHARE = 0.08;

    /** How often it opens none for the others, since a new trip is greed's easy way out of an overload. */
    private static final double PACKING_SHARE = 0.5;

    private static final int MOST_RETRIED = 3;

    private final Instance instance;
    private final double meanRemoved;
    private final double carefulShare;
    private final IntList removed;
    private final IntSet cutTrips;
    private final InsertionOrder order;

    StringShake(Workbench bench) {
        super(bench, "strings");
        instance = bench.instance;
        meanRemoved = bench.settings.number(Setting.REMOVAL_SIZE);
        carefulShare = Math.min(MOST_CAREFUL_SHARE, CAREFUL_POINTS / instance.points);
        removed = new IntList(instance.points);
        cutTrips = new IntSet(solution.journal.nodeCount());
        order = new InsertionOrder(instance, random);
    }

    @Override
    boolean apply(double limit) {
        IntSet unserved = solution.unserved;
        boolean retries = !unserved.isEmpty() && random.coin();
        applyAt(retries ? unserved.get(random.below(unserved.size())) : bench.nextSeed());
        return true;
    }

    void applyAt(int seed) {
        ruin(seed);
        bench.visits.dropIdle();
        order.arrange(removed);
        Prices prices = bench.prices;
        bench.inserter.waterPrice = instance.rules.rationsWater ? prices.water : 0;
        boolean apart = !removed.isEmpty() && random.unit() < APART_SHARE && bench.inserter.insertApart(removed.get(0));
        double loadPrice = prices.load;
        if (random.unit() >= carefulShare) {
            prices.load *= LOAD_PRICE_SHARE;
            bench.inserter.opensTrips = random.unit() >= PACKING_SHARE;
        }
        bench.inserter.insertAll(removed, apart ? 1 : 0);
        bench.inserter.opensTrips = true;
        prices.load = loadPrice;
    }

    private void ruin(int seed) {
        removed.clear();
        cutTrips.clear();
        // Where trips are long, few are near, so each must give more.
        int third = nodes.isRouted(seed) ? solution.trip(seed).points / 3 : 0;
        int longest = Math.max(SHORT_STRING, Math.min(LONG_STRING, third));
        int strings = 1 + (int) (random.unit() * (4 * meanRemoved / (1 + longest) - 1));
        int retried = 0;
        for (int rank = -1; rank < instance.neighbours.count && cutTrips.size() < strings; rank++) {
            int point = rank < 0 ? seed : instance.neighbours.of(seed, rank);
            if (!nodes.isRouted(point)) {
                if (retried < MOST_RETRIED && solution.unserved.contains(point)) {
                    removed.add(point);
                    retried++;
                }
            } else if (cutTrips.add(nodes.trip[point])) {
                cut(solution.trip(point), point, longest);
            }
        }
    }

    /** Removes a string around a point. A split string leaves a stretch in its middle. */
    private void cut(Trip trip, int around, int longest) {
        int length = 1 + random.below(Math.min(longest, trip.points));
        int kept = 0;
        if (length > 1 && length < trip.points && random.unit() < SPLIT_SHARE) {
            kept = 1;
            while (length + kept < trip.points && random.unit() < SPLIT_GROWTH) {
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
