package org.binroute;

import java.util.List;
import org.binroute.model.Plan;

/** Makes what a failed search throws, for tests outside this package. */
public final class FailedSearches {
    private FailedSearches() {}

    public static SearchFailedException of(Throwable cause, SolverResult result, Plan best) {
        return new SearchFailedException(cause, new SolverResult(best, List.of(), (RunStatistics) result.statistics()));
    }
}
