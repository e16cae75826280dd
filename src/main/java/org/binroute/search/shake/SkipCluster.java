package org.binroute.search.shake;

import org.binroute.search.Parameters.Legs;
import org.binroute.search.StrategyParameters.Trials;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Visits;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Rng;

/** Leaves out a cluster of optional points. Each of them alone is worth its short leg; all may not be worth the way there. */
public final class SkipCluster extends LargeMove {
    private int seed;

    public SkipCluster(Solution solution, CostEvaluator evaluator, BestInsertion insertion, Rng random) {
        super("skip cluster", solution, evaluator, insertion, random);
    }

    @Override
    public boolean prepare() {
        seed = instance.prizes.allSkipCosts > 0 ? coverage.anyRoutedVisit(random) : Visits.NONE;
        return seed != Visits.NONE && instance.prizes.isOptional(instance.calendar.point[seed]);
    }

    @Override
    public void apply() {
        skip(instance.calendar.point[seed]);
        int most = 1 + random.below(2 * Trials.MOST_POINTS);
        for (int next = 0; next < moved.size() && moved.size() < most; next++) {
            for (int rank = 0; rank < Math.min(Legs.NEAR, instance.neighbours.count); rank++) {
                skip(instance.neighbours.of(moved.get(next), rank));
            }
        }
    }

    private void skip(int point) {
        if (instance.prizes.isOptional(point) && coverage.days(point) != 0 && !coverage.anchors.holds(point)) {
            patterns.withdraw(point);
            moved.add(point);
        }
    }
}
