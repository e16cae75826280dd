package org.binroute.search.strategy;

import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Incumbent;
import org.binroute.search.insert.PatternInsertion;
import org.binroute.search.localsearch.Descent;
import org.binroute.search.service.ApproachRepair;
import org.binroute.search.service.Repair;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Operator;
import org.binroute.search.util.Tally;

/** What follows every change to the solution: descent, repair, and the verdict. */
public final class Improver {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Incumbent incumbent;
    private final Descent descent;
    private final Repair repair;
    private final Tally tally;
    private final PatternInsertion patterns;
    private final ApproachRepair approaches;

    public Improver(
            Solution solution,
            CostEvaluator evaluator,
            Incumbent incumbent,
            Descent descent,
            Repair repair,
            PatternInsertion patterns) {
        this.patterns = patterns;
        approaches = new ApproachRepair(solution, evaluator);
        this.solution = solution;
        this.evaluator = evaluator;
        this.incumbent = incumbent;
        this.descent = descent;
        tally = descent.tally;
        this.repair = repair;
    }

    /**
     * Improves what has changed, and returns whether the solution is now below the limit, or a new best.
     *
     * @param hope how far above the limit the solution may be and still get a descent
     */
    public boolean improve(double limit, double hope) {
        patterns.complete();
        approaches.run();
        boolean promising = evaluator.valueWithoutWater() < limit + hope;
        if ((promising && evaluator.hasChanged()) || descent.hasWork()) {
            descent.run();
            approaches.run();
        }
        repair.run(limit);
        patterns.complete();
        return evaluator.value() < limit || incumbent.isBeaten();
    }

    /** Commits or rolls back, and returns whether the solution is a new best. */
    public boolean conclude(boolean accepted) {
        tally.credit(accepted ? solution.journal.committedTotals.cost - solution.totals.cost : 0);
        if (accepted) {
            evaluator.commit();
        } else {
            solution.rollback();
        }
        return accepted && incumbent.update();
    }

    /** Notes that an operator has made the change that is about to be concluded. */
    void involve(Operator operator) {
        tally.involve(operator.earnings);
    }

    /** Descends from every visit, and returns whether that gave a new best. */
    public boolean improveEverywhere() {
        descent.revisitAll();
        return conclude(improve(evaluator.value(), Double.POSITIVE_INFINITY));
    }
}
