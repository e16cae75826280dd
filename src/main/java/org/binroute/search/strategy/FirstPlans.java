package org.binroute.search.strategy;

import org.binroute.search.Parameters;
import org.binroute.search.construct.Construction;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Incumbent;
import org.binroute.search.service.ServicePlanner;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.solution.Solution;

/** Starts a solution afresh, or from a plan to resume. */
public final class FirstPlans {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Construction construction;
    private final Improver improver;
    private final ServicePlanner planner;
    private final Incumbent incumbent;
    private final boolean usesSavings;
    private final boolean mayBreakRules;

    public FirstPlans(
            Solution solution,
            CostEvaluator evaluator,
            Incumbent incumbent,
            Construction construction,
            Improver improver,
            ServicePlanner planner,
            boolean usesSavings,
            boolean mayBreakRules) {
        this.incumbent = incumbent;
        this.mayBreakRules = mayBreakRules;
        this.solution = solution;
        this.evaluator = evaluator;
        this.construction = construction;
        this.improver = improver;
        this.planner = planner;
        this.usesSavings = usesSavings;
    }

    public void start(boolean prefersSavings) {
        solution.closeAll();
        evaluator.commit();
        if (usesSavings && prefersSavings) {
            construction.addSavingsRoutes(planner);
        }
        int faulty = solution.totals.lateRoutes + solution.totals.overloadedRoutes;
        Snapshot whole = mayBreakRules
                        && solution.coverage.missing() == 0
                        && faulty <= Parameters.Construction.MOST_FAULTY_ROUTES
                ? evaluator.snapshot()
                : null;
        construction.complete();
        incumbent.update();
        // Making the routes valid has cost visits. The search does better from the routes that had them all.
        if (whole != null && solution.coverage.missing() > 0) {
            evaluator.adopt(whole);
        }
    }

    public void resume(Snapshot plan) {
        plan.restore(solution);
        construction.complete();
        improver.improveEverywhere();
    }
}
