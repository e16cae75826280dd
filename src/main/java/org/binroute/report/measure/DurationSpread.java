package org.binroute.report.measure;

import java.util.List;
import org.binroute.check.RouteTrace;
import org.binroute.check.Verdict;

/**
 * How even the crews' days are. All figures are 0 for a plan without routes.
 *
 * @param shortest the duration of the plan's shortest route
 * @param longest the duration of its longest
 * @param spread the widest gap between two routes of the same day
 */
public record DurationSpread(double shortest, double longest, double spread) {
    public static DurationSpread of(Verdict verdict) {
        double spread = 0;
        for (List<RouteTrace> day : Days.of(verdict)) {
            spread = Math.max(spread, ofDay(day).spread);
        }
        DurationSpread all = ofDay(verdict.routes());
        return new DurationSpread(all.shortest, all.longest, spread);
    }

    public static DurationSpread ofDay(List<RouteTrace> routes) {
        double shortest = routes.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
        double longest = 0;
        for (RouteTrace route : routes) {
            shortest = Math.min(shortest, route.totals().duration());
            longest = Math.max(longest, route.totals().duration());
        }
        return new DurationSpread(shortest, longest, longest - shortest);
    }
}
