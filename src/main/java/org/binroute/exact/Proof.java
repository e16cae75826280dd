package org.binroute.exact;

import org.binroute.exact.instance.Ending;
import org.binroute.model.Plan;

/**
 * What is known of a problem's optimum.
 *
 * @param plan the best plan known
 * @param bound no plan that serves the same number of points costs less
 */
public record Proof(Plan plan, double bound, Ending ending) {
    /** Whether no plan serves more points, or as many at less cost. */
    public boolean optimal() {
        return ending == Ending.OPTIMAL;
    }
}
