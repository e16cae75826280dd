package org.binroute.search.accept;

import org.binroute.search.StrategyParameters.FullDays;
import org.binroute.search.cost.DurationRule;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;

/**
 * Tells when the trucks in use are late only because the search is still hot.
 *
 * <p>A hot plan is a few percent longer than it will be. So the trucks that will just do are late for most of a cooling,
 * whatever the penalty. One that kept rising would freeze their routes, and then buy a truck more or leave points out.
 */
final class TightFleet {
    private final Solution solution;

    /** Of the open routes: their busy time, their longest days, and what they are busy beyond those. */
    private double busy;

    private double days;
    private double excess;

    TightFleet(Solution solution) {
        this.solution = solution;
    }

    /** The most that the penalty on lateness should be, in first penalties. Infinite unless the fleet is tight. */
    double mostPenalty(double strictness) {
        double cooled = strictness / FullDays.ENDS;
        if (cooled >= 1 || solution.coverage.missing() > 0) {
            return Double.POSITIVE_INFINITY;
        }
        measure();
        double heat = FullDays.FIRST_EXCESS * (1 - cooled) * Math.sqrt(1 - cooled);
        boolean isTight = excess > FullDays.LEAST_SHARE_OF_LATENESS * solution.totals.late
                && busy > FullDays.LEAST_FILL * days
                && busy < (FullDays.MOST_FILL + heat) * days;
        if (!isTight) {
            return Double.POSITIVE_INFINITY;
        }
        return FullDays.FIRST_PENALTY
                * StrictMath.pow(FullDays.LAST_PENALTY / FullDays.FIRST_PENALTY, cooled * cooled * cooled);
    }

    private void measure() {
        busy = 0;
        days = 0;
        excess = 0;
        for (int i = 0; i < solution.openRoutes(); i++) {
            Route route = solution.routeAt(i);
            busy += route.figures.busy;
            days += route.truck.longestDay;
            excess += DurationRule.lateness(route.truck, route.figures.busy);
        }
    }
}
