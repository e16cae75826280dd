package org.binroute.islands;

import org.binroute.model.Objective;

/** An island's best plan at a moment of {@link System#nanoTime()}. */
public record Milestone(long time, long iteration, Objective objective) {
    boolean isBetterThan(Milestone other) {
        return objective.isBetterThan(other.objective);
    }
}
