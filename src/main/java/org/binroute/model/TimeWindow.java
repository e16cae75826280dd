package org.binroute.model;

import java.util.ArrayList;
import java.util.List;

/** A span of time, both ends included. */
public record TimeWindow(double open, double close) {
    public static final TimeWindow ALWAYS = new TimeWindow(0, Double.POSITIVE_INFINITY);

    /** The same moments as sorted, disjoint windows. Malformed ones are left as given, for validation to point at. */
    static List<TimeWindow> union(List<TimeWindow> windows) {
        if (windows.size() < 2 || !windows.stream().allMatch(w -> w.open >= 0 && w.open <= w.close)) {
            return List.copyOf(windows);
        }
        List<TimeWindow> sorted = new ArrayList<>(windows);
        sorted.sort((a, b) -> Double.compare(a.open, b.open));
        List<TimeWindow> merged = new ArrayList<>();
        TimeWindow current = sorted.get(0);
        for (TimeWindow next : sorted) {
            if (next.open > current.close) {
                merged.add(current);
                current = next;
            } else {
                current = new TimeWindow(current.open, Math.max(current.close, next.close));
            }
        }
        merged.add(current);
        return List.copyOf(merged);
    }
}
