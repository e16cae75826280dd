package org.binroute.search.shake;

import org.binroute.search.PaperParameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Visits;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.insert.PatternInsertion;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Rng;

/** The paper's N2: moves a visit to the best position of its own or another route, or its point to its best days. It also retries unserved points. */
public final class ReinsertPoint extends Shake {
    private final BestInsertion insertion;

    private final PatternInsertion patterns;
    private final RouteDraws draws;

    public ReinsertPoint(Solution solution, CostEvaluator evaluator, BestInsertion insertion, Rng random) {
        super("N2 insert", solution, random);
        this.insertion = insertion;
        patterns = new PatternInsertion(solution, evaluator, insertion, random);
        draws = new RouteDraws(solution, random);
    }

    @Override
    public boolean apply(double tolerance) {
        for (int left = Math.min(PaperParameters.MOST_RETRIED, coverage.unserved.size()); left > 0; left--) {
            int waiting = coverage.unserved.get(random.below(coverage.unserved.size()));
            if (patterns.insertIgnoringWater(waiting)) {
                return true;
            }
        }
        int visit = coverage.anyRoutedVisit(random);
        if (visit == Visits.NONE) {
            return false;
        }
        int point = instance.calendar.point[visit];
        if (instance.calendar.patterns[point].length > 1 && random.coin()) {
            patterns.withdraw(point);
            return patterns.insert(point);
        }
        int other = random.coin() ? draws.nearOnAnotherRoute(visit) : Visits.NONE;
        Route target = solution.route(other == Visits.NONE ? visit : other);
        solution.remove(visit);
        return insertion.insertInto(target, visit) || instance.prizes.isOptional(point);
    }
}
