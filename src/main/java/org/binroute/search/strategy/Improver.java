package org.binroute.search.strategy;

import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Incumbent;
import org.binroute.search.cost.Invariants;
import org.binroute.search.insert.PatternInsertion;
import org.binroute.search.localsearch.Descent;
import org.binroute.search.service.Directions;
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
    private final Directions directions;

    public Improver(
            Solution solution,
            CostEvaluator evaluator,
            Incumbent incumbent,
            Descent descent,
            Repair repair,
            PatternInsertion patterns) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.incumbent = incumbent;
        this.descent = descent;
        this.repair = repair;
        this.patterns = patterns;
        tally = descent.tally;
        directions = new Directions(solution, evaluator);
    }

    /** Repairs what has changed, and returns whether the solution is then below the limit, or a new best. */
    public boolean repair(double limit) {
        patterns.complete();
        directions.choose();
        repair.run(limit);
        patterns.complete();
        return evaluator.value() < limit || incumbent.isBeaten();
    }

    /** As {@link #repair}, after a descent if the solution is less than {@code hope} above the limit. */
    public boolean improve(double limit, double hope) {
        patterns.complete();
        directions.choose();
        if (evaluator.valueWithoutWater() < limit + hope) {
            descent.run();
        }
        return repair(limit);
    }

    /** Commits or rolls back, and returns whether the solution is a new best. */
    public boolean conclude(boolean accepted) {
        if (!accepted) {
            tally.credit(0);
            evaluator.rollback();
            return false;
        }
        tally.credit(solution.committedCost() - solution.totals.cost);
        evaluator.commit();
        assert Invariants.hold(solution, evaluator);
        return incumbent.update();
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
