package org.binroute.report;

import java.util.ArrayList;
import java.util.List;
import org.binroute.Improvement;
import org.binroute.check.Checker;
import org.binroute.check.RouteTrace;
import org.binroute.check.Verdict;
import org.binroute.model.DistanceRule;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Unserved;
import org.binroute.report.measure.Space;

/** What every format shows: a plan that has passed the checker, laid out truck by truck. */
record Report(
        Problem problem,
        Verdict verdict,
        List<Itinerary> itineraries,
        List<Unserved> unserved,
        List<Improvement> convergence,
        Cartography cartography,
        TimeScale time) {

    static Report of(Problem problem, Plan plan, List<Improvement> convergence, Cartography cartography) {
        Verdict verdict = Checker.check(problem, plan);
        if (!verdict.isValid()) {
            throw new IllegalArgumentException(
                    "an invalid plan is not reported: " + verdict.faults().get(0));
        }
        List<Itinerary> itineraries = new ArrayList<>();
        for (RouteTrace trace : verdict.routes()) {
            itineraries.add(new ItineraryBuilder(problem, cartography, trace).build(itineraries.size() + 1));
        }
        return new Report(
                problem, verdict, itineraries, plan.unserved(), convergence, cartography, TimeScale.of(problem));
    }

    Space space() {
        return cartography.space();
    }

    /** Empty when the problem does not say. */
    String distanceUnit() {
        return problem.distanceUnit().orElse(problem.distanceRule() == DistanceRule.GREAT_CIRCLE ? "km" : "");
    }

    boolean tracksWeight() {
        return problem.wasteDensity().length > 0;
    }

    boolean tracksWater() {
        return problem.washing().isPresent();
    }
}
