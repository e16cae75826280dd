package org.binroute.islands;

import org.binroute.model.Objective;

/** An island's best plan at a moment of {@link System#nanoTime()}. */
public record BestSoFar(long time, long iteration, Objective objective) {
    boolean isBetterThan(BestSoFar other) {
        return objective.isBetterThan(other.objective);
    }
}
