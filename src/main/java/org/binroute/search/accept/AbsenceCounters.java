package org.binroute.search.accept;

import org.binroute.search.Parameters.Penalty;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Prizes;
import org.binroute.search.solution.Coverage;
import org.binroute.search.solution.Solution;

/**
 * Finds places for the last few points, as SISR does (Christiaens and Vanden Berghe, 2020). A point is worth more for
 * each iteration that it is left out, so it soon takes the place of one that is easier to serve.
 */
final class AbsenceCounters {
    private final Coverage coverage;
    private final Prizes prizes;
    private final CostEvaluator evaluator;

    AbsenceCounters(Solution solution, CostEvaluator evaluator) {
        coverage = solution.coverage;
        prizes = solution.instance.prizes;
        this.evaluator = evaluator;
    }

    /** Once an iteration. A search that has cooled goes by cost alone, since the points may not all fit. */
    void observe(double strictness) {
        int missing = coverage.missing();
        if (missing == 0 || missing > Penalty.MOST_ABSENT || strictness > Penalty.ABSENCE_ENDS) {
            if (evaluator.hasAbsences && strictness > Penalty.ABSENCE_ENDS) {
                multiply(0);
                evaluator.hasAbsences = false;
            }
            return;
        }
        evaluator.hasAbsences = true;
        for (int i = 0; i < coverage.unserved.size(); i++) {
            int point = coverage.unserved.get(i);
            evaluator.absences[point] += prizes.isOptional(point) ? 0 : Penalty.ABSENCE * evaluator.scale.leg;
            if (evaluator.absences[point] > evaluator.penalties.unserved / 2) {
                multiply(0.5);
            }
        }
    }

    private void multiply(double factor) {
        for (int point = 0; point < evaluator.absences.length; point++) {
            evaluator.absences[point] *= factor;
        }
    }
}
