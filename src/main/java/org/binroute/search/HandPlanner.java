package org.binroute.search;

/** Turns the cards of a {@link Hand} the best way round and places its refills, each by shortest path. */
final class HandPlanner {
    /** Turning a card costs this many short legs, so that it keeps its direction where both are as good. */
    private static final double TURN_PRICE = 1e-4;

    /** What a skipped wash is charged while refills are placed. */
    double skipPrice;

    private final Instance instance;
    private final Prices prices;
    private final Deck deck;
    private final RefillPath path;
    private final double refillTime;

    /**
     * By twice the position, plus one if the card there is turned: the least value up to its last point. The lowest bit
     * says whether the card before is turned, so the winner is a plain minimum, with no branch to mispredict.
     */
    private final long[] keys = new long[Deck.MOST_CARDS];

    /** By the number of points in a row: the least that their water costs, unless a station is a short cut. */
    private final double[] leastWater;

    private boolean canRefill;

    HandPlanner(Workbench bench, Deck deck) {
        this.deck = deck;
        instance = bench.instance;
        prices = bench.prices;
        path = new RefillPath(instance);
        refillTime = Instance.least(instance.serviceTime, instance.network.firstStation, instance.network.size);
        leastWater = new double[instance.points + 1];
    }

    /** Readies this for a priced deck, whose hands may skip so many washes between them. */
    void begin(int skips, double priceOfSkip) {
        skipPrice = Math.min(priceOfSkip, prices.water);
        canRefill = instance.rules.refills && deck.truck.washes > 0;
        for (int count = 0; count <= deck.points(); count++) {
            int missed = Math.max(0, count - deck.truck.washes);
            int skipped = Math.min(missed, skips);
            leastWater[count] = skipPrice * skipped + prices.water * (missed - skipped);
            if (missed > 0 && canRefill) {
                leastWater[count] = Math.min(leastWater[count], instance.cheapestRefill + leastWater[missed]);
            }
        }
    }

    /** Plans all but the water, and returns the least that {@link #planWater} could then return. */
    double planTrips(Hand hand) {
        hand.points = 0;
        hand.value = 0;
        hand.duration = 0;
        if (hand.size() == 0) {
            return 0;
        }
        turnCards(hand.cards);
        double distance = deck.wayOut[hand.cards.get(0)];
        double waste = 0;
        for (int i = 0; i < hand.size(); i++) {
            int card = hand.cards.get(i);
            distance += i + 1 < hand.size() ? deck.link(card, hand.cards.get(i + 1)) : deck.wayHome[card];
            waste += deck.waste[card];
            hand.value += deck.value[card];
            hand.duration += deck.time[card];
            hand.points += deck.last(card) - deck.first(card) + 1;
        }
        Truck truck = deck.truck;
        hand.value += truck.fixedCost + truck.perDistance * distance;
        hand.value += prices.load * instance.dailyOverload(truck, hand.points, waste);
        hand.duration += deck.pace * distance;
        return hand.value + prices.ofTime(truck, hand.duration, 0) + leastWater[hand.points];
    }

    /**
     * Completes {@link #planTrips}, and returns the hand's value with the price of its skips. Where that is not below the
     * limit, the result may be any number that is not.
     */
    double planWater(Hand hand, int spareSkips, double limit) {
        hand.refills.clear();
        hand.skips = 0;
        double duration = hand.duration;
        if (hand.points > deck.truck.washes) {
            double budget = limit - hand.value - prices.ofTime(deck.truck, duration, 0);
            int skipsATank = spareSkips;
            do {
                if (findRefills(hand, skipsATank, budget) >= budget) {
                    return Double.POSITIVE_INFINITY;
                }
                skipsATank /= 2;
            } while (path.skips > spareSkips);
            hand.refills.copy(path.refills);
            hand.skips = path.skips;
            hand.value += instance.cheapestRefill * path.refills.size() + deck.truck.perDistance * path.detours;
            hand.value += prices.water * path.dry;
            duration += refillTime * path.refills.size() + deck.pace * path.detours;
        }
        hand.value += prices.ofTime(deck.truck, duration, 0);
        return hand.value + skipPrice * hand.skips;
    }

    private void turnCards(IntList cards) {
        double perDistance = deck.truck.perDistance;
        double turnPrice = TURN_PRICE * prices.leg;
        int card = cards.get(0);
        double kept = perDistance * deck.wayOut[card] + deck.value[card];
        double turned = perDistance * deck.wayOut[card ^ 1] + deck.value[card ^ 1] + turnPrice;
        for (int i = 1; i < cards.size(); i++) {
            int next = cards.get(i);
            keys[2 * i] = lesser(
                    kept + perDistance * deck.link(card, next), turned + perDistance * deck.link(card ^ 1, next));
            keys[2 * i + 1] = lesser(
                    kept + perDistance * deck.link(card, next ^ 1),
                    turned + perDistance * deck.link(card ^ 1, next ^ 1));
            kept = Double.longBitsToDouble(keys[2 * i]) + deck.value[next];
            turned = Double.longBitsToDouble(keys[2 * i + 1]) + deck.value[next ^ 1] + turnPrice;
            card = next;
        }
        long key = lesser(kept + perDistance * deck.wayHome[card], turned + perDistance * deck.wayHome[card ^ 1]);
        for (int i = cards.size() - 1; i >= 0; i--) {
            int turn = (int) key & 1;
            cards.set(i, cards.get(i) ^ turn);
            key = keys[2 * i + turn];
        }
    }

    /** Offers the path only the links where a refill could leave the water's cost within the budget. */
    private double findRefills(Hand hand, int skipsATank, double budget) {
        path.begin(deck.truck, skipsATank, skipPrice, prices.water);
        double afterFee = canRefill ? budget - instance.cheapestRefill : 0;
        int position = 0;
        int mandatory = 0;
        for (int i = 0; i < hand.size(); i++) {
            int card = hand.cards.get(i);
            int last = deck.last(card);
            mandatory -= deck.mandatoryBefore[deck.first(card)];
            for (int at = deck.first(card); at <= last && ++position < hand.points; at++) {
                double forDetour = afterFee - leastWater[position] - leastWater[hand.points - position];
                if (forDetour > 0) {
                    double detour = at < last ? deck.refillDetour[at] : deck.refillDetour(card, hand.cards.get(i + 1));
                    if (deck.truck.perDistance * detour < forDetour) {
                        path.offer(position, mandatory + deck.mandatoryBefore[at + 1], detour);
                    }
                }
            }
            mandatory += deck.mandatoryBefore[last + 1];
        }
        return path.finish(hand.points, mandatory);
    }

    /** The bits of the lesser of two values that are not negative, ending in 1 if that is the second. */
    private static long lesser(double first, double second) {
        return Math.min(Double.doubleToRawLongBits(first) & ~1, Double.doubleToRawLongBits(second) | 1);
    }
}
