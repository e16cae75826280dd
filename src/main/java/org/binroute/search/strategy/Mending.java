package org.binroute.search.strategy;

import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Visits;
import org.binroute.search.shake.Shake;
import org.binroute.search.shake.Suspects;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;
import org.binroute.search.util.StopFlag;

/** A short search at the faults of a solution, or round some of its points, under penalties that rise as it goes. */
public final class Mending {

    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Improver improver;
    private final ShakeRoulette shakes;
    private final Rng random;
    private final StopFlag stop;
    private final Suspects suspects;

    public Mending(
            Solution solution,
            CostEvaluator evaluator,
            Improver improver,
            ShakeRoulette shakes,
            Rng random,
            StopFlag stop) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.improver = improver;
        this.shakes = shakes;
        this.random = random;
        this.stop = stop;
        suspects = new Suspects(solution, evaluator, random);
    }

    /**
     * Makes up to so many shakes, and returns how many. Without points, it ends once there is no fault. It leaves the
     * penalties up to {@code factor} times higher: ones that jumped would buy the first cure at any price.
     */
    int run(IntList points, int most, double factor, double temperature) {
        double step = StrictMath.pow(factor, 1.0 / most);
        int count = 0;
        for (; count < most && !stop.isRequested(); count++) {
            int seed = points.isEmpty() || random.coin() ? suspects.draw() : Visits.NONE;
            if (seed == Visits.NONE && points.isEmpty()) {
                break;
            }
            evaluator.penalties.multiply(step);
            shake(
                    seed != Visits.NONE
                            ? seed
                            : solution.coverage.anyVisitOf(points.get(random.below(points.size())), random),
                    temperature * random.exponential());
        }
        return count;
    }

    private void shake(int seed, double tolerance) {
        double limit = evaluator.value() + tolerance;
        Shake made = shakes.applyAt(seed, solution.totals.lateRoutes + evaluator.water.missed() > 0, tolerance);
        improver.conclude(made != null
                && (made.descends() ? improver.improve(limit, Double.POSITIVE_INFINITY) : improver.repair(limit)));
    }
}
