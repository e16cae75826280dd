package org.binroute.search;

/**
 * Takes strings of points out of neighbouring trips and puts the points back greedily, after Christiaens and Vanden
 * Berghe (2020).
 */
final class StringShake extends Shake {
    private final int LONGEST_STRING = (int) Knob.of("string", 10);
    private final double SPLIT = Knob.of("split", 0.5);
    private final double GROW = Knob.of("grow", 0.9);
    private final double MARGIN = Knob.of("margin", 0);
    private final double DROP = Knob.of("drop", 1);
    private final double WET = Knob.of("wet", 0.66);
    private final double FOCUS = Knob.of("focus", 0.0);
    private static final int MOST_RETRIED = 3;

    private final Instance instance;
    private final double meanRemoved;
    private final IntList removed;
    private final IntSet cutTrips;
    private final InsertionOrder order;

    StringShake(Workbench bench) {
        super(bench, "strings");
        instance = bench.instance;
        meanRemoved = Knob.of("rem", bench.settings.number(Setting.REMOVAL_SIZE));
        removed = new IntList(instance.points);
        cutTrips = new IntSet(solution.journal.nodeCount());
        order = new InsertionOrder(instance, random);
    }

    @Override
    boolean apply(double limit) {
        boolean retries = !solution.unserved.isEmpty() && random.coin();
        int seed =
                retries ? solution.unserved.get(random.below(solution.unserved.size())) : random.below(instance.points);
        if (!solution.overloadedTrips.isEmpty() && random.unit() < FOCUS) {
            Trip t =
                    solution.journal.trips[solution.overloadedTrips.get(random.below(solution.overloadedTrips.size()))];
            int node = t.opener;
            for (int k = random.below(t.points); k >= 0; k -= solution.isPoint(node) ? 1 : 0) node = nodes.next[node];
            seed = node;
        }
        if (nodes.isRouted(seed) && random.unit() < CROSS) {
            crossTails(seed);
        }
        ruin(seed);
        if (DROP >= 1 || random.unit() < DROP) {
            bench.visits.dropIdle();
        }
        order.arrange(removed);
        return recreate(limit);
    }

    private final double CROSS = Knob.of("cross", 0.15);
    private final double CROSSL = Knob.of("crossl", 1.5);
    private final Edit edit = new Edit(solution);
    private final Move tails = new TwoOptStar(bench, edit);

    private void crossTails(int seed) {
        for (int rank = 0; rank < Math.min(10, instance.neighbours.count); rank++) {
            int other = instance.neighbours.of(seed, rank);
            if (nodes.isRouted(other) && nodes.trip[other] != nodes.trip[seed]) {
                double budget = CROSSL * bench.prices.load + bench.prices.leg;
                if (tails.propose(
                                seed,
                                other,
                                random.below(2),
                                2 * bench.prices.leg / solution.route(seed).truck.perDistance)
                        && edit.price(budget) < budget) {
                    edit.apply();
                    return;
                }
            }
        }
    }

    private void ruin(int seed) {
        removed.clear();
        cutTrips.clear();
        int typicalTrip = nodes.isRouted(seed) ? Math.max(solution.trip(seed).points, 3) : LONGEST_STRING;
        int longest = Math.min(LONGEST_STRING, typicalTrip);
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
        if (length > 1 && length < trip.points && random.unit() < SPLIT) {
            kept = 1;
            while (length + kept < trip.points && random.unit() < GROW) {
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

    private boolean recreate(double limit) {
        Prices prices = bench.prices;
        // Refills are placed anew afterwards, so a full tank is sometimes no reason to look elsewhere.
        bench.inserter.waterPrice = instance.rules.rationsWater && random.unit() < WET ? prices.water : 0;
        return bench.inserter.insertAll(removed, 0, limit + MARGIN * prices.leg);
    }
}
