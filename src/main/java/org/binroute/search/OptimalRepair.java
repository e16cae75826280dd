package org.binroute.search;

/** Re-chooses sites, places refills by shortest path, and leaves out washes where that saves the day. */
final class OptimalRepair implements Repair {
    /** How often a route with enough water has its refills placed anew all the same. */
    private static final double REVIEW_SHARE = 0.02;

    private final Workbench bench;
    private final Solution solution;
    private final Refills refills;
    private final Hurry hurry;

    OptimalRepair(Workbench bench, Refills refills) {
        this.bench = bench;
        this.refills = refills;
        solution = bench.solution;
        hurry = new Hurry(solution);
    }

    @Override
    public void run(double limit) {
        bench.visits.dropIdle();
        bench.visits.redirectUnloadings();
        if (!bench.instance.rules.washes) {
            return;
        }
        boolean refill = bench.instance.rules.refills && solution.valueWithoutWater() < limit;
        Marks touched = solution.journal.touchedRoutes;
        for (int i = 0; i < touched.size(); i++) {
            Route route = solution.journal.routes[touched.get(i)];
            if (route.open) {
                boolean thirsty = route.dry > 0 || (route.skips > 0 && solution.spareSkips() < 0);
                if (refill && (thirsty || bench.random.unit() < REVIEW_SHARE)) {
                    refills.improve(route);
                }
                hurry.apply(route);
            }
        }
    }
}
