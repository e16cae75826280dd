package org.binroute.search;

/** A short annealing that moves cards within and between hands. */
final class Dealer {
    static final int MOST_HANDS = 11;

    private static final int LONGEST_BLOCK = 3;

    /** The temperature falls by about e to this power. */
    private static final double COOLING = 2.3;

    /** The first {@code count} are dealt. */
    final Hand[] hands = new Hand[MOST_HANDS];

    /** After {@link #anneal}: the best deal that it moved to, which may be worse than the first. */
    final Hand[] best = new Hand[MOST_HANDS];

    int count;

    /** The washes that the plan may skip beyond those of the hands. */
    int spareSkips;

    private final HandPlanner planner;
    private final Rng random;
    private Hand newOne;
    private Hand newTwo;

    Dealer(Instance instance, HandPlanner planner, Rng random) {
        this.planner = planner;
        this.random = random;
        for (int i = 0; i < MOST_HANDS; i++) {
            hands[i] = new Hand(instance);
            best[i] = new Hand(instance);
        }
        newOne = new Hand(instance);
        newTwo = new Hand(instance);
    }

    /** Takes planned hands, and returns whether any step was accepted. */
    boolean anneal(int steps, double firstTemperature) {
        double temperature = firstTemperature;
        double cooling = 1 - COOLING / steps;
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < steps; step++, temperature *= cooling) {
            // Of equal deals the last is kept, so that the search drifts.
            if (tryStep(temperature * random.exponential()) && value() <= least * (1 + 1e-10)) {
                least = value();
                for (int i = 0; i < count; i++) {
                    best[i].copyRoute(hands[i]);
                }
            }
        }
        return least < Double.POSITIVE_INFINITY;
    }

    private double value() {
        double value = 0;
        for (int i = 0; i < count; i++) {
            value += hands[i].value;
        }
        return value;
    }

    private boolean tryStep(double tolerance) {
        int first = random.below(count);
        int second = random.below(count);
        Hand one = hands[first];
        Hand two = hands[second];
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
        hands[first] = newOne;
        newOne = one;
        if (one != two) {
            hands[second] = newTwo;
            newTwo = two;
        }
        return true;
    }

    private boolean isProposalBelow(double limit, int skips) {
        double leastOfTwo = planner.planTrips(newTwo);
        if (planner.planTrips(newOne) + leastOfTwo >= limit) {
            return false;
        }
        double left = limit - planner.planWater(newOne, skips, limit - leastOfTwo);
        return leastOfTwo < left && planner.planWater(newTwo, skips - newOne.skips, left) < left;
    }

    private void propose(Hand one, Hand two) {
        newOne.clear();
        newTwo.clear();
        if (one == two) {
            rearrange(one);
        } else if (random.below(3) == 0) {
            swapTails(one, two);
        } else {
            swapBlocks(one, two);
        }
    }

    /** Reverses a stretch of the hand, or swaps its two parts. */
    private void rearrange(Hand hand) {
        int from = random.below(hand.size());
        int to = from + 1 + random.below(hand.size() - from);
        int middle = from + random.below(to - from);
        newOne.add(hand, 0, from, false)
                .add(hand, middle, to, middle == from || random.coin())
                .add(hand, from, middle, random.coin())
                .add(hand, to, hand.size(), false);
    }

    /** Trades a few cards in a row for as many, or one fewer. */
    private void swapBlocks(Hand one, Hand two) {
        int length = 1 + random.below(Math.min(LONGEST_BLOCK, one.size()));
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

    private void swapTails(Hand one, Hand two) {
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
