package org.binroute.search;

/** What follows every change to the solution: descent, repair, and the verdict. */
final class Improver {
    private final Workbench bench;
    private final Solution solution;
    private final Descent descent;
    private final Repair repair;

    Improver(Workbench bench, Descent descent, Repair repair) {
        this.bench = bench;
        this.descent = descent;
        this.repair = repair;
        solution = bench.solution;
    }

    /** Improves what has changed, and returns whether the solution is now below the limit, or a new best. */
    boolean improve(double limit, boolean forceDescent) {
        boolean promising = forceDescent || solution.valueWithoutWater() < limit;
        if ((promising && solution.hasChanged()) || descent.hasWork()) {
            descent.run();
        }
        repair.run(limit);
        if (bench.instance.rules.inspected) {
            if (solution.totals.cost + bench.prices.unserved * solution.missing() >= limit) {
                return false;
            }
            bench.auditor.audit();
        }
        return solution.value() < limit || bench.incumbent.isBeaten();
    }

    /** Commits or rolls back, and returns whether the solution is a new best. */
    boolean conclude(boolean accepted) {
        if (accepted) {
            solution.commit();
        } else {
            solution.rollback();
        }
        return accepted && bench.incumbent.update();
    }

    /** Descends from every point, and returns whether that gave a new best. */
    boolean improveEverywhere() {
        descent.revisitAll();
        return conclude(improve(solution.value(), true));
    }
}
