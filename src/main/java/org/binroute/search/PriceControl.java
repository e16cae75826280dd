package org.binroute.search;

/** Steers each price so that the solution keeps its rule for a set share of the iterations. */
final class PriceControl {
    private static final int WINDOW = 100;
    private static final double TARGET = Knob.of("target", 0.4);
    private static final double RATE = Knob.of("rate", 0.05);
    private static final double FLOOR = 0.01;

    private final Solution solution;
    private final Prices prices;
    private final Dial load;
    private final Dial time;
    private final Dial water;
    private int observed;

    PriceControl(Solution solution) {
        this.solution = solution;
        prices = solution.prices;
        prices.relax();
        load = new Dial(prices.load);
        time = new Dial(prices.time);
        water = new Dial(prices.water);
    }

    /** Notes the committed solution, once an iteration. */
    void observe() {
        load.kept += solution.totals.overloadedRoutes == 0 ? 1 : 0;
        time.kept += solution.totals.lateRoutes == 0 ? 1 : 0;
        water.kept += solution.thirst() == 0 ? 1 : 0;
        if (++observed == WINDOW) {
            observed = 0;
            prices.load = load.turn(prices.load);
            prices.time = time.turn(prices.time);
            prices.water = water.turn(prices.water);
        }
    }

    private final class Dial {
        private final double floor;
        private int kept;

        /** Windows in a row that never kept the rule (positive) or that left points out though they always did. */
        private int streak;

        Dial(double start) {
            floor = FLOOR * start;
        }

        double turn(double price) {
            boolean stuck = kept == 0 || (kept == WINDOW && solution.missing() > 0);
            streak = stuck ? streak + 1 : 0;
            double rate = Math.min(0.5, RATE * (1 + streak / 50.0));
            double turned = price * (1 + rate * (TARGET - (double) kept / WINDOW));
            kept = 0;
            return Math.min(prices.ceiling(), Math.max(floor, turned));
        }
    }
}
