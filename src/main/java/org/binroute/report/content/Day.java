package org.binroute.report.content;

import java.util.ArrayList;
import java.util.List;
import org.binroute.check.RouteTrace;
import org.binroute.model.Problem;
import org.binroute.report.measure.DurationSpread;

/**
 * The routes of one day.
 *
 * @param name empty for a problem without days
 */
public record Day(String name, List<Itinerary> itineraries) {
    public List<RouteTrace> traces() {
        List<RouteTrace> traces = new ArrayList<>();
        for (Itinerary itinerary : itineraries) {
            traces.add(itinerary.trace());
        }
        return traces;
    }

    /** What its routes cost, with the price of the longest. Skipped points belong to no day. */
    public double cost(Problem problem) {
        double cost =
                problem.longestRouteCost() * DurationSpread.ofDay(traces()).longest();
        for (Itinerary itinerary : itineraries) {
            cost += itinerary.trace().costs().total();
        }
        return cost;
    }
}
