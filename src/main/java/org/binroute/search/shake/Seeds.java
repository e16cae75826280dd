package org.binroute.search.shake;

import org.binroute.search.Parameters.Strings;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Coverage;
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
        double lot = random.unit();
        // In a large plan, chance would seldom come by a fault, and its penalty would rise for all.
        int suspect = lot < Strings.FAULT_SHARE ? suspects.draw() : Visits.NONE;
        if (suspect != Visits.NONE) {
            return suspect;
        }
        IntSet unserved = coverage.unserved;
        if (!unserved.isEmpty()) {
            boolean retries = solution.totals.visits == 0 || lot > 1 - Strings.UNSERVED_SEED_SHARE;
            return retries
                    ? coverage.anyVisitOf(unserved.get(random.below(unserved.size())), random)
                    : coverage.anyRoutedVisit(random);
        }
        int seed = next();
        // Without windows, strings gain by passing visits between trips, which they seldom do far from another trip.
        for (int left = Strings.BORDER_DRAWS;
                left > 0 && solution.instance.windows.isAlwaysOpen(seed) && !isAtBorder(seed);
                left--) {
            seed = next();
        }
        return seed;
    }

    /** In a large problem the seeds sweep along the points' order, which suits the cache. */
    private int next() {
        int points = coverage.scope.size();
        cursor = points > Strings.MOST_UNSWEPT
                ? (cursor + random.below(Strings.LONGEST_SWEEP_STEP)) % points
                : random.below(points);
        return coverage.anyVisitOf(coverage.scope.get(cursor), random);
    }

    /** In a week, a neighbour that is served on other days is one too. */
    private boolean isAtBorder(int visit) {
        for (int rank = Math.min(Strings.BORDER_NEIGHBOURS, solution.instance.neighbours.count) - 1;
                rank >= 0;
                rank--) {
            int neighbour = coverage.neighbour(visit, rank);
            if (neighbour == Visits.NONE || solution.trip(neighbour) != solution.trip(visit)) {
                return true;
            }
        }
        return false;
    }
}
