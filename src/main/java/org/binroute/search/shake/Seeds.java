package org.binroute.search.shake;

import org.binroute.search.Parameters.Strings;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.solution.Coverage;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntSet;
import org.binroute.search.util.Rng;

/** Draws the visit round which a shake takes strings out. */
final class Seeds {
    private final Solution solution;
    private final Coverage coverage;
    private final Rng random;
    private final Suspects suspects;
    private int cursor;

    Seeds(Solution solution, CostEvaluator evaluator, Rng random) {
        this.solution = solution;
        this.random = random;
        coverage = solution.coverage;
        suspects = new Suspects(solution, evaluator, random);
        cursor = random.below(solution.instance.points);
    }

    /** Favours faults and the points that are left out, so the visit may be on no route. */
    int draw() {
        // In a large plan, chance would seldom come by a fault, and its penalty would rise for all.
        double share = Math.min(Strings.MOST_FAULT_SHARE, Strings.FAULT_SHARE_A_VISIT * solution.totals.visits);
        int suspect = random.unit() < share ? suspects.draw() : Nodes.NONE;
        if (suspect != Nodes.NONE) {
            return suspect;
        }
        IntSet unserved = coverage.unserved;
        boolean retries =
                !unserved.isEmpty() && (solution.totals.served == 0 || random.unit() < Strings.UNSERVED_SEED_SHARE);
        return retries ? coverage.anyVisitOf(unserved.get(random.below(unserved.size())), random) : drawRouted();
    }

    /** Some visit must be on a route. In a large problem they sweep along the points' order, which suits the cache. */
    int drawRouted() {
        if (!coverage.unserved.isEmpty()) {
            return coverage.anyRoutedVisit(random);
        }
        int points = coverage.scope.size();
        cursor += random.below(points > Strings.MOST_UNSWEPT ? Strings.LONGEST_SWEEP_STEP : points);
        cursor %= points;
        return coverage.anyVisitOf(coverage.scope.get(cursor), random);
    }
}
