package org.binroute.report.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.binroute.check.Fault;
import org.binroute.check.Step;
import org.binroute.report.measure.Breach;

/** Finds the stop at which to mark each broken rule. A fault of a whole route is marked at the route's end. */
final class FaultMarks {
    private final Map<Integer, List<Breach>> byRoute = new HashMap<>();
    private final Map<String, List<Breach>> byPoint = new HashMap<>();

    FaultMarks(List<Breach> breaches) {
        for (Breach breach : breaches) {
            Fault fault = breach.fault();
            String place = fault.place();
            if (fault.route() > 0) {
                byRoute.computeIfAbsent(fault.route(), route -> new ArrayList<>())
                        .add(breach);
            } else if (place != null) {
                byPoint.computeIfAbsent(place, point -> new ArrayList<>()).add(breach);
            }
        }
    }

    /** By step, for the steps that a route's sheet shows. */
    Map<Step, List<Remark>> along(int route, List<Step> steps) {
        Map<Step, List<Remark>> marks = new HashMap<>();
        Map<Integer, Step> byStop = new HashMap<>();
        for (Step step : steps) {
            byStop.put(step.stop(), step);
            step.place()
                    .map(place -> byPoint.get(place.id()))
                    .ifPresent(breaches -> breaches.forEach(breach -> mark(marks, step, breach)));
        }
        for (Breach breach : byRoute.getOrDefault(route, List.of())) {
            if (!steps.isEmpty()) {
                mark(marks, byStop.getOrDefault(breach.fault().stop(), steps.get(steps.size() - 1)), breach);
            }
        }
        return marks;
    }

    private static void mark(Map<Step, List<Remark>> marks, Step step, Breach breach) {
        marks.computeIfAbsent(step, unmarked -> new ArrayList<>()).add(Remark.of(breach));
    }
}
