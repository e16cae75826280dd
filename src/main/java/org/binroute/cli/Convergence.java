package org.binroute.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.binroute.Improvement;

/** How a plan file keeps the history of its search, so that a later report can draw it. */
final class Convergence {
    static final String FIELD = "convergence";

    private Convergence() {}

    /** The value of {@link #FIELD}. */
    static List<Map<String, Object>> toExtra(List<Improvement> improvements) {
        List<Map<String, Object>> entries = new ArrayList<>();
        for (Improvement improvement : improvements) {
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("seconds", improvement.elapsed().toMillis() / 1e3);
            entry.put("iteration", improvement.iteration());
            entry.put("cost", improvement.cost());
            entry.put("unserved", improvement.unserved());
            entries.add(entry);
        }
        return entries;
    }

    /** The history among a plan's extras. Other programs may use the field as they like, so other shapes are skipped. */
    static List<Improvement> from(Map<String, Object> extras) {
        List<Improvement> improvements = new ArrayList<>();
        if (extras.get(FIELD) instanceof List<?> entries) {
            for (Object item : entries) {
                if (item instanceof Map<?, ?> entry
                        && entry.get("seconds") instanceof Number seconds
                        && entry.get("iteration") instanceof Number iteration
                        && entry.get("cost") instanceof Number cost
                        && entry.get("unserved") instanceof Number unserved) {
                    Duration elapsed = Duration.ofMillis(Math.round(seconds.doubleValue() * 1e3));
                    improvements.add(
                            new Improvement(elapsed, iteration.longValue(), cost.doubleValue(), unserved.intValue()));
                }
            }
        }
        return improvements;
    }
}
