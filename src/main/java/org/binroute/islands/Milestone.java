package org.binroute.islands;

/** An island's best plan at a moment of {@link System#nanoTime()}. */
public record Milestone(long time, long iteration, double cost, int unserved) {
    boolean isBetterThan(Milestone other) {
        return unserved < other.unserved || (unserved == other.unserved && cost < other.cost);
    }
}
