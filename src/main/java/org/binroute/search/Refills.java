package org.binroute.search;

/** Shares the plan's skipped washes among routes while their refills are placed. */
final class Refills {
    /** The highest price of a skip, as a share of a refill's. */
    private static final double SKIP_PRICE = 0.25;

    private final Workbench bench;
    private final Instance instance;
    private final Draft draft;
    private final Appraisal appraisal;

    Refills(Workbench bench) {
        this.bench = bench;
        instance = bench.instance;
        draft = new Draft(bench);
        appraisal = new Appraisal(instance, bench.prices);
    }

    /** Places a draft's refills within a budget of skips. */
    void place(Draft planned, int budget) {
        place(planned, budget, drawSkipPrice());
    }

    /** Places a route's refills anew, if that lowers the value. */
    void improve(Route route) {
        int budget = bench.solution.spareSkips() + route.skips;
        double skipPrice = drawSkipPrice();
        draft.read(bench, route);
        double before = value(budget, skipPrice);
        place(draft, Math.max(0, budget), skipPrice);
        if (value(budget, skipPrice) < before - 1e-9) {
            draft.writeServices(bench);
        }
    }

    /** A skip is worth what another route could do with it, which is unknown, so its price varies. */
    double drawSkipPrice() {
        return SKIP_PRICE * (instance.cheapestRefill + bench.prices.leg) * bench.random.unit() * bench.random.unit();
    }

    private void place(Draft planned, int budget, double skipPrice) {
        ServicePlanner planner = bench.planner;
        planner.placeRefills(planned, skipPrice, budget, bench.prices.water);
        for (int perTank = budget / 2; planner.skips > budget; perTank /= 2) {
            planner.placeRefills(planned, skipPrice, perTank, bench.prices.water);
        }
    }

    private double value(int budget, double skipPrice) {
        double cost = appraisal.water(draft);
        return cost + skipPrice * appraisal.skips + bench.prices.water * appraisal.thirst(budget);
    }
}
