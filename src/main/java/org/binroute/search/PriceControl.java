package org.binroute.search;

/** Steers each price so that the solution breaks its rule in a set number of places, on average. */
final class PriceControl {
    private final int WINDOW;
    private final double EARLY = Knob.of("early", 0.1);
    private final double EARLYT = Knob.of("earlyt", 0.2);
    private final double LATE = Knob.of("late", 0.5);
    private final double RATE = Knob.of("rate", 0.02);
    private static final double FLOOR = 0.01;

    private final Solution solution;
    private final Prices prices;
    private final Dial load;
    private final Dial time;
    private final Dial water;
    private int observed;
    double progress;

    PriceControl(Solution solution) {
        this.solution = solution;
        prices = solution.prices;
        prices.relax();
        WINDOW = Math.max(2, Math.min(100, solution.instance.points / 5));
        load = new Dial(prices.load);
        time = new Dial(prices.time);
        water = new Dial(prices.water);
    }

    /** Notes the committed solution, once an iteration. */
    void observe() {
        load.faults += Math.max(solution.overloadedTrips.size(), solution.totals.overloadedRoutes);
        time.faults += solution.totals.lateRoutes;
        water.faults += Math.min(solution.thirst(), 3);
        if (++observed == WINDOW) {
            observed = 0;
            int routes = solution.journal.routePool.inUse();
            prices.load = load.turn(
                    prices.load,
                    EARLY * (solution.instance.rules.unloads ? solution.journal.visitPool.inUse() : routes));
            prices.time = time.turn(prices.time, EARLYT * routes);
            prices.water = water.turn(prices.water, EARLYT * routes);
        }
    }

    private final class Dial {
        private final double floor;
        private long faults;

        /** Windows in a row with too many faults, or with none though points are left out. */
        private int streak;

        Dial(double start) {
            floor = FLOOR * start;
        }

        double turn(double price, double early) {
            double target =
                    LATE * (progress > 0.9 ? 0.4 : 1) + Math.max(0, early - LATE) * Math.max(0, 1 - progress / 0.8);
            double error = Math.min(1, faults / (target * WINDOW) - 1);
            boolean stuck = error > 0 || (faults == 0 && solution.missing() > 0);
            streak = stuck ? streak + 1 : 0;
            double rate = Math.min(0.5, RATE * (1 + streak / 100.0));
            faults = 0;
            return Math.min(prices.ceiling(), Math.max(floor, price * (1 + rate * error)));
        }
    }
}
