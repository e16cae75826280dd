package org.binroute.report.measure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.binroute.check.RouteTrace;
import org.binroute.check.Verdict;

/** Groups a plan's routes by the day on which they are driven. */
final class Days {
    private Days() {}

    static Collection<List<RouteTrace>> of(Verdict verdict) {
        Map<String, List<RouteTrace>> days = new LinkedHashMap<>();
        for (RouteTrace trace : verdict.routes()) {
            String day = Objects.requireNonNullElse(trace.route().day(), "");
            days.putIfAbsent(day, new ArrayList<>());
            Objects.requireNonNull(days.get(day)).add(trace);
        }
        return days.values();
    }
}
