package org.binroute.search;

/**
 * Gives up a whole trip, and shakes the damaged region for as long as it looks like recovering. Unless the solution
 * then stands better than before, it is put back.
 *
 * <p>A far cluster served by one trip too many has its spare room spread over all of them. No single shake gathers
 * that room, and a warm search prefers the looser packing.
 */
final class Gambit extends Operator {
    /** Of this many random trips, the one that drives furthest for each point is given up. */
    private static final int TRIP_DRAWS = 3;

    /** The loss is looked at after this many shakes, then after three times as many, and so on. */
    private static final int FIRST_LOOK = 30;

    private static final int LAST_LOOK = 810;

    /** The gambit goes on while each look finds less than this share of the loss at the one before. */
    private static final double RECOVERY = 0.75;

    /** At the usual price, a trip too few would often look like a gain and never become valid. */
    private static final double LOAD_PRICE_FACTOR = 2;

    private static final int SEED_DRAWS = 4;
    private static final int SEED_SPREAD = 20;

    private final Improver improver;
    private final StringShake strings;
    private final IntList removed;

    /** The points that the gambit has moved so far. */
    private final Marks region;

    Gambit(Workbench bench, Improver improver, StringShake strings) {
        super(bench, "gambit");
        this.improver = improver;
        this.strings = strings;
        removed = new IntList(bench.instance.points);
        region = new Marks(bench.instance.points);
    }

    /** Returns about how many shakes' work it took. */
    int play(double temperature) {
        earnings.calls++;
        Snapshot before = Snapshot.of(solution);
        double loadPrice = bench.prices.load;
        bench.prices.load *= LOAD_PRICE_FACTOR;
        bench.inserter.opensTrips = false;
        double value = solution.value();
        region.clear();
        conclude(dissolveTrip() && improver.improve(Double.POSITIVE_INFINITY, true));
        int shakes = region.size() == 0 ? 0 : recover(value, temperature);
        if (solution.value() < value) {
            earnings.improved(value - solution.value());
        } else {
            bench.adopt(before);
        }
        bench.inserter.opensTrips = true;
        bench.prices.load = loadPrice;
        return FIRST_LOOK + shakes;
    }

    private boolean dissolveTrip() {
        int chosen = Nodes.NONE;
        for (int draw = 0; draw < TRIP_DRAWS; draw++) {
            int point = bench.anyRoutedPoint();
            if (chosen == Nodes.NONE || (point != Nodes.NONE && wayPerPoint(point) > wayPerPoint(chosen))) {
                chosen = point;
            }
        }
        if (chosen == Nodes.NONE) {
            return false;
        }
        Trip trip = solution.trip(chosen);
        removed.clear();
        for (int node = trip.opener; node != trip.closer; node = nodes.next[node]) {
            removed.addIf(node, solution.isPoint(node));
        }
        for (int i = 0; i < removed.size(); i++) {
            solution.remove(removed.get(i));
        }
        bench.visits.dropIdle();
        removed.shuffle(random);
        return bench.inserter.insertAll(removed, 0, Double.POSITIVE_INFINITY);
    }

    private double wayPerPoint(int member) {
        Trip trip = solution.trip(member);
        double length = 0;
        for (int node = trip.opener; node != trip.closer; node = nodes.next[node]) {
            length += nodes.leg[node];
        }
        return length / trip.points;
    }

    private int recover(double goal, double temperature) {
        int shakes = 0;
        double loss = Double.POSITIVE_INFINITY;
        for (int look = FIRST_LOOK; look <= LAST_LOOK && solution.value() - goal < RECOVERY * loss; look *= 3) {
            loss = solution.value() - goal;
            for (; shakes < look && solution.value() >= goal && !bench.stop.isRequested(); shakes++) {
                double limit = solution.value() + temperature * random.exponential();
                conclude(strings.applyAt(drawSeed(), limit) && improver.improve(limit, true));
            }
        }
        return shakes;
    }

    /** A point in or beside the region, on an overloaded trip if a few draws find one. */
    private int drawSeed() {
        int seed = region.get(random.below(region.size()));
        for (int draw = 1; draw < SEED_DRAWS && !(nodes.isRouted(seed) && solution.trip(seed).overload > 0); draw++) {
            seed = region.get(random.below(region.size()));
        }
        int spread = Math.min(SEED_SPREAD, bench.instance.neighbours.count);
        return spread == 0 || random.coin() ? seed : bench.instance.neighbours.of(seed, random.below(spread));
    }

    private void conclude(boolean accepted) {
        Nodes committed = solution.journal.committedNodes;
        Marks touched = solution.journal.touchedNodes;
        for (int i = 0; accepted && i < touched.size(); i++) {
            int node = touched.get(i);
            if (solution.isPoint(node) && nodes.next[node] != committed.next[node]) {
                region.add(node);
            }
        }
        improver.conclude(accepted);
    }
}
