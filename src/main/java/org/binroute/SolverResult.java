package org.binroute;

import java.util.List;
import org.binroute.model.Plan;

/** What a run of the solver gives back. */
public final class SolverResult {
    private final Plan plan;
    private final List<Improvement> convergence;
    private final RunStatistics statistics;

    SolverResult(Plan plan, List<Improvement> convergence, RunStatistics statistics) {
        this.plan = plan;
        this.convergence = List.copyOf(convergence);
        this.statistics = statistics;
    }

    /** The best plan found. It has passed the checker. */
    public Plan plan() {
        return plan;
    }

    /** The best plan over time, from the first to the last; close successors are merged. */
    public List<Improvement> convergence() {
        return convergence;
    }

    public Statistics statistics() {
        return statistics;
    }

    /** The iterations of a mean island in each twentieth of the budget, for {@link SolverOptions.Builder#pace}. */
    public List<Long> pace() {
        return statistics.pace();
    }
}
