package org.binroute.study.campaign;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.binroute.model.Objective;
import org.jspecify.annotations.Nullable;

/**
 * What a finished run reached, and how.
 *
 * @param cost as the checker computes it
 * @param unserved the points left out, other than optional ones
 * @param unservedByPriority those points by priority; empty where all have priority 0 or none is left out
 * @param seconds the wall time of a warm solve, or of a whole process
 * @param convergence the best plan over time; an outside solver shows only its last
 * @param profile null for an outside solver or another build
 */
public record Measurement(
        double cost,
        int unserved,
        Map<Integer, Integer> unservedByPriority,
        double seconds,
        List<Step> convergence,
        @Nullable Profile profile,
        Machine machine)
        implements Serializable {
    public Measurement {
        convergence = List.copyOf(convergence);
        unservedByPriority = Collections.unmodifiableMap(new TreeMap<>(unservedByPriority));
    }

    public Objective objective() {
        if (unservedByPriority.isEmpty()) {
            return Objective.of(unserved, cost);
        }
        return Objective.of(
                unservedByPriority.keySet().stream()
                        .mapToInt(priority -> priority)
                        .toArray(),
                unservedByPriority.values().stream().mapToInt(count -> count).toArray(),
                cost);
    }

    /** The cost of the search's first solution; NaN for an outside solver. */
    public double firstCost() {
        return profile == null || convergence.isEmpty()
                ? Double.NaN
                : convergence.get(0).cost();
    }

    /** A new best plan. */
    public record Step(double seconds, double cost, int unserved) implements Serializable {}
}
