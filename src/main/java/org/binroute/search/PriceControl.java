package org.binroute.search;

/**
 * Steers each price so that the solution breaks its rule in a few places on average: more while the search is hot,
 * and towards the end so few that valid solutions are common.
 */
final class PriceControl {
    private static final int LONGEST_WINDOW = 50;

    /** The share of trips that may be overloaded at first, and of routes that may be late or short of water. */
    private static final double FIRST_TRIP_SHARE = 0.2;

    private static final double FIRST_ROUTE_SHARE = 0.3;

    /** The share of points that may go dry at first. Moving one trip to another route moves a dozen washes. */
    private static final double FIRST_DRY_SHARE = 0.03;

    /** The mean number of faults against each rule that remains once that allowance has run out. */
    private static final double LASTING_FAULTS = 0.5;

    private static final double ALLOWANCE_ENDS = 0.8;
    private static final double FINAL_PHASE = 0.9;
    private static final double FINAL_FAULTS = 0.2;

    private static final double RATE = 0.02;
    private static final double FASTEST_RATE = 0.5;
    private static final double LOWEST_SHARE_OF_FIRST_PRICE = 0.01;

    private final Solution solution;
    private final Prices prices;
    private final int window;
    private final Dial load;
    private final Dial time;
    private final Dial water;
    private int observed;
    private double phase;

    PriceControl(Solution solution) {
        this.solution = solution;
        prices = solution.prices;
        prices.relax();
        window = Math.max(2, Math.min(LONGEST_WINDOW, solution.instance.points / 5));
        load = new Dial(prices.load);
        time = new Dial(prices.time);
        water = new Dial(prices.water);
    }

    /** Takes how strict to be, from 0 to 1: mostly, how far the search has cooled. */
    void advance(double strictness) {
        phase = strictness;
    }

    /** Notes the committed solution, once an iteration. */
    void observe() {
        Totals totals = solution.totals;
        load.faults += Math.max(totals.overloadedTrips, totals.overloadedRoutes);
        time.faults += totals.lateRoutes;
        water.faults += solution.thirst();
        if (++observed == window) {
            observed = 0;
            int routes = solution.journal.routePool.inUse();
            int trips = solution.instance.rules.unloads ? solution.journal.visitPool.inUse() : routes;
            prices.load = load.turn(prices.load, FIRST_TRIP_SHARE * trips);
            prices.time = time.turn(prices.time, FIRST_ROUTE_SHARE * routes);
            prices.water =
                    water.turn(prices.water, FIRST_ROUTE_SHARE * routes + FIRST_DRY_SHARE * solution.instance.points);
        }
    }

    private final class Dial {
        private final double floor;
        private long faults;

        /** Windows in a row with too many faults, or with none though points are left out. They speed the dial up. */
        private int streak;

        Dial(double firstPrice) {
            floor = LOWEST_SHARE_OF_FIRST_PRICE * firstPrice;
        }

        double turn(double price, double firstFaults) {
            double allowance = Math.max(0, firstFaults - LASTING_FAULTS) * Math.max(0, 1 - phase / ALLOWANCE_ENDS);
            double target = phase > FINAL_PHASE ? FINAL_FAULTS : LASTING_FAULTS + allowance;
            double error = Math.min(1, faults / (target * window) - 1);
            streak = error > 0 || (faults == 0 && solution.missing() > 0) ? streak + 1 : 0;
            faults = 0;
            double rate = Math.min(FASTEST_RATE, RATE * (1 + (double) streak / window));
            return Math.min(prices.ceiling(), Math.max(floor, price * (1 + rate * error)));
        }
    }
}
