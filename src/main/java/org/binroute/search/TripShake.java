package org.binroute.search;

/**
 * Deals the trips of a few routes anew.
 *
 * <p>Which truck drives which trip, and in what order, decides the sites, the refills and the lateness all at once. A
 * better deal is many steps away, so the {@link Dealer} takes them off the solution, where each costs very little.
 */
final class TripShake extends Shake {
    /** One hand is kept for a spare truck. */
    private static final int MOST_ROUTES = Dealer.MOST_HANDS - 1;

    private static final int ROUTE_DRAWS = 4 * MOST_ROUTES;
    private static final int STEPS_A_CARD = 8;

    private final Refills refills;
    private final Deck deck;
    private final HandPlanner planner;
    private final Dealer dealer;
    private final Draft draft;
    private final Marks drawn;

    /** The ids of the routes that the first hands were read from. */
    private final IntList routes = new IntList(MOST_ROUTES);

    TripShake(Workbench bench, Refills refills) {
        super(bench, "trips");
        this.refills = refills;
        deck = new Deck(bench);
        planner = new HandPlanner(bench, deck);
        dealer = new Dealer(bench.instance, planner, random);
        draft = new Draft(bench);
        drawn = new Marks(solution.journal.routes.length);
    }

    /** Cards know neither the time of day nor sites that refuse a waste type. */
    boolean isUsed() {
        Rules rules = bench.instance.rules;
        return bench.settings.isOn(Setting.TRIP_SHAKES) && rules.unloads && !rules.timed && !rules.selective;
    }

    @Override
    boolean apply(double limit) {
        drawRoutes();
        if (routes.isEmpty() || !planHands()) {
            return false;
        }
        int steps = STEPS_A_CARD * deck.cards;
        bench.tally.evaluatedMoves += steps;
        if (!dealer.anneal(steps, bench.prices.leg * random.exponential())) {
            return false;
        }
        for (int i = 0; i < routes.size(); i++) {
            if (!dealer.best[i].isAsFound) {
                solution.closeRoute(route(i));
            }
        }
        for (int i = 0; i < dealer.count; i++) {
            if (!dealer.best[i].isAsFound) {
                dealer.best[i].spellOut(deck, draft);
                draft.write(bench);
            }
        }
        return true;
    }

    private void drawRoutes() {
        routes.clear();
        drawn.clear();
        for (int draw = 0; draw < ROUTE_DRAWS && routes.size() < MOST_ROUTES; draw++) {
            int point = bench.anyRoutedPoint();
            if (point != Nodes.NONE && !drawn.contains(solution.route(point).id)) {
                take(solution.route(point));
            }
        }
        dealer.count = routes.size();
        if (solution.canOpen(deck.truck)) {
            dealer.hands[dealer.count++].clear();
        }
    }

    private void take(Route route) {
        drawn.add(route.id);
        if (routes.isEmpty()) {
            deck.clear(route.truck);
        }
        if (route.truck == deck.truck && deck.take(route, dealer.hands[routes.size()].cards)) {
            routes.add(route.id);
        }
    }

    /** Values the routes as they are, unless one lacks more water than the planner allows. */
    private boolean planHands() {
        int skips = solution.spareSkips();
        dealer.spareSkips = skips;
        for (int i = 0; i < routes.size(); i++) {
            skips += route(i).skips;
        }
        deck.price();
        planner.begin(Math.max(0, skips), refills.drawSkipPrice());
        for (int i = 0; i < dealer.count; i++) {
            Hand hand = dealer.hands[i];
            dealer.spareSkips += i < routes.size() ? route(i).skips : 0;
            planner.planTrips(hand);
            if (Double.isInfinite(planner.planWater(hand, Math.max(0, dealer.spareSkips), Double.MAX_VALUE))) {
                return false;
            }
            dealer.spareSkips -= hand.skips;
            hand.isAsFound = true;
        }
        return true;
    }

    private Route route(int hand) {
        return solution.journal.routes[routes.get(hand)];
    }
}
