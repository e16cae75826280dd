package org.binroute.search;

import org.binroute.model.Problem;
import org.binroute.network.Kernel;
import org.binroute.search.construct.SoloRoutes;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Eligibility;
import org.binroute.search.data.Instance;
import org.binroute.search.solution.Solution;

/** What all islands share: the problem as arrays, and which trucks might serve each point. Immutable. */
public final class SearchProblem {
    public final Instance instance;
    public final Eligibility eligibility;

    public SearchProblem(Problem problem, Kernel kernel) {
        instance = new Instance(problem, kernel);
        eligibility = new SoloRoutes(instance, exactEvaluator()).eligibility();
    }

    /** Whether any truck might serve any point. */
    public boolean hasWork() {
        return eligibility.wantedCount() > 0;
    }

    /** It keeps every label, so its walk finds a schedule for each route that has one. */
    CostEvaluator exactEvaluator() {
        return new CostEvaluator(new Solution(instance, Eligibility.unknown(instance)), Integer.MAX_VALUE);
    }
}
