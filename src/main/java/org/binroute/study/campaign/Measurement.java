package org.binroute.study.campaign;

import java.io.Serializable;
import java.util.List;
import org.binroute.model.Objective;
import org.jspecify.annotations.Nullable;

/**
 * What a finished run reached, and how.
 *
 * @param cost as the checker computes it
 * @param seconds the wall time of the solve, or of an outside solver's whole process
 * @param convergence the best plan over time; an outside solver shows only its last
 * @param profile null for an outside solver
 */
public record Measurement(
        double cost,
        int unserved,
        double seconds,
        List<Step> convergence,
        @Nullable Profile profile,
        Machine machine) implements Serializable {
    public Measurement {
        convergence = List.copyOf(convergence);
    }

    public Objective objective() {
        return Objective.of(unserved, cost);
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
