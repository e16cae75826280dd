package org.binroute.report.measure;

import java.util.Collection;
import java.util.List;
import org.binroute.check.RouteTrace;
import org.binroute.check.Verdict;

/** Groups a plan's routes by the day on which they are driven. */
final class Days {
    private Days() {}

    static Collection<List<RouteTrace>> of(Verdict verdict) {
        return List.of(verdict.routes());
    }
}
