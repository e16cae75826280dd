package org.binroute.search;

import org.binroute.model.Problem;
import org.binroute.network.TableOptions;
import org.binroute.search.construct.Reasons;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Eligibility;
import org.binroute.search.data.Instance;
import org.binroute.search.data.SideConstraints;
import org.binroute.search.solution.Solution;

/** What all islands share: the problem as arrays, and which trucks might serve each point. Immutable. */
public final class SearchProblem {
    public final Instance instance;
    public final Eligibility eligibility;

    public SearchProblem(Problem problem) {
        this(problem, SideConstraints.NONE);
    }

    public SearchProblem(Problem problem, SideConstraints side) {
        this(problem, side, TableOptions.USUAL);
    }

    public SearchProblem(Problem problem, SideConstraints side, TableOptions options) {
        instance = new Instance(problem, side, options);
        eligibility = new Reasons(instance, exactEvaluator()).eligibility();
    }

    /** Whether any truck might serve any point. */
    public boolean hasWork() {
        return eligibility.wantsAny();
    }

    /** It keeps every label, so its walk finds a schedule for each route that has one. */
    CostEvaluator exactEvaluator() {
        return new CostEvaluator(new Solution(instance, Eligibility.unknown(instance)), Integer.MAX_VALUE);
    }
}
