package org.binroute;

import org.binroute.model.Problem;

/** One run of the search on one problem. */
public final class Solver {
    public Solver(Problem problem, SolverOptions options) {}

    /** Searches until the budget is spent or {@link #cancel()} is called. */
    public SolverResult solve() {
        throw new UnsupportedOperationException("the search is not wired in yet");
    }

    /** Makes {@link #solve()} return its best plan soon. Any thread may call this, at any time. */
    public void cancel() {}
}
