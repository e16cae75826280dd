package org.binroute.search.strategy;

import org.binroute.search.StrategyParameters.Restoration;
import org.binroute.search.StrategyParameters.Shares;
import org.binroute.search.construct.Construction;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Incumbent;
import org.binroute.search.cost.Penalties;
import org.binroute.search.solution.Figures;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;

/**
 * Gets a valid plan out of a solution that breaks a few rules, and then lets the search go on from where it was.
 *
 * <p>A large solution is rarely valid everywhere at once, so without this a run that is cut short would return a plan
 * from long before.
 */
public final class FeasibilityRestoration {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Incumbent incumbent;

    private final Construction construction;

    private final Mending mending;
    private final IntList noPoints = new IntList();

    public FeasibilityRestoration(
            Solution solution,
            CostEvaluator evaluator,
            Incumbent incumbent,
            Construction construction,
            Mending mending) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.incumbent = incumbent;
        this.construction = construction;
        this.mending = mending;
    }

    /** Returns how many iterations it took. */
    public int run() {
        if (evaluator.isFeasible() || !isPromising()) {
            return 0;
        }
        // Restoring may be dear, so its result must beat the best plan.
        incumbent.holdOn();
        Snapshot current = evaluator.snapshot();
        Penalties.Saved saved = evaluator.penalties.save();

        Figures totals = solution.totals;
        int faults = 1
                + Math.max(totals.overloadedTrips, totals.overloadedRoutes)
                + evaluator.access.faults()
                + totals.lateRoutes
                + evaluator.water.missed();
        int most = Math.min(Restoration.MOST_SHAKES, Restoration.SHAKES_A_FAULT * faults);
        int count = mending.run(noPoints, most, Restoration.PENALTY_FACTOR, 0);
        if (incumbent.compareService() > 0) {
            construction.complete();
            incumbent.update();
        }
        evaluator.penalties.restore(saved);
        evaluator.adopt(current);
        return count / Shares.SHAKES_AN_ITERATION;
    }

    private boolean isPromising() {
        Figures totals = solution.totals;
        double faults = evaluator.faultsBesidesWater() + evaluator.penalties.water * evaluator.water.missed();
        double gain = incumbent.cost() - evaluator.cost() - faults;
        return incumbent.compareService() > 0
                || (incumbent.compareService() == 0
                        && gain > Restoration.LEAST_GAIN * evaluator.scale.leg * totals.visits);
    }
}
