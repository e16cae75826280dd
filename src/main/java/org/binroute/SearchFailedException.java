package org.binroute;

/** An island has thrown or stalled, which is a fault of binroute's or a lack of memory. What was found is not lost. */
public final class SearchFailedException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    private final transient SolverResult result;

    SearchFailedException(Throwable cause, SolverResult result) {
        super("the search failed: " + cause, cause);
        this.result = result;
    }

    /** With the best plan from before the failure that passes the checker. It has no routes if there was none. */
    public SolverResult result() {
        return result;
    }
}
