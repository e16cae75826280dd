package org.binroute.search.strategy;

import org.binroute.search.StrategyParameters.Restoration;
import org.binroute.search.construct.Construction;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Incumbent;
import org.binroute.search.cost.Penalties;
import org.binroute.search.shake.Suspects;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Totals;
import org.binroute.search.util.Rng;
import org.binroute.search.util.StopFlag;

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
    private final Improver improver;
    private final Construction construction;
    private final ShakeRoulette shakes;

    private final StopFlag stop;
    private final Suspects suspects;

    public FeasibilityRestoration(
            Solution solution,
            CostEvaluator evaluator,
            Incumbent incumbent,
            Improver improver,
            Construction construction,
            ShakeRoulette shakes,
            Rng random,
            StopFlag stop) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.incumbent = incumbent;
        this.improver = improver;
        this.construction = construction;
        this.shakes = shakes;

        this.stop = stop;
        suspects = new Suspects(solution, evaluator, random);
    }

    /** Returns how many shakes it took. */
    public int run() {
        if (evaluator.isFeasible() || !isPromising()) {
            return 0;
        }
        // Restoring may be dear, so its result must beat the best plan.
        incumbent.holdOn();
        Snapshot current = Snapshot.of(solution);
        Penalties.Saved saved = evaluator.penalties.save();

        Totals totals = solution.totals;
        int faults = 1
                + Math.max(totals.overloadedTrips, totals.overloadedRoutes)
                + evaluator.access.faults()
                + totals.lateRoutes
                + evaluator.water.missed();
        int most = Math.min(Restoration.MOST_SHAKES, Restoration.SHAKES_A_FAULT * faults);
        // Penalties that jump would buy the first cure at any price, so they rise step by step.
        double step = StrictMath.pow(Restoration.PENALTY_FACTOR, 1.0 / most);
        int count = 0;
        for (int suspect = suspects.draw();
                count < most && suspect != Nodes.NONE && !stop.isRequested();
                count++, suspect = suspects.draw()) {
            evaluator.penalties.multiply(step);
            double limit = evaluator.value();
            boolean byTrips =
                    count % Restoration.TRIP_SHAKE_PERIOD == 0 && totals.lateRoutes + evaluator.water.missed() > 0;
            boolean made = shakes.applyAt(suspect, byTrips, limit);
            improver.conclude(made && improver.improve(limit, Double.POSITIVE_INFINITY));
        }
        if (incumbent.compareService() > 0) {
            construction.complete(false);
            incumbent.update();
        }
        evaluator.penalties.restore(saved);
        evaluator.adopt(current);
        return count;
    }

    private boolean isPromising() {
        Totals totals = solution.totals;
        double faults = evaluator.faultsBesidesWater() + evaluator.penalties.water * evaluator.water.missed();
        double gain = incumbent.cost() - totals.cost - faults;
        return incumbent.compareService() > 0
                || (incumbent.compareService() == 0
                        && gain > Restoration.LEAST_GAIN * evaluator.scale.leg * totals.visits);
    }
}
