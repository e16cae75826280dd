package org.binroute.islands;

/**
 * When a run ends: at a moment of {@link System#nanoTime()}, after so many iterations on each island, or at the first
 * of both. With neither, the preset's own rule ends it.
 *
 * @param iterations {@link Long#MAX_VALUE} for no limit
 */
public record Budget(boolean timed, long deadline, long iterations) {
    boolean isOpenEnded() {
        return !timed && iterations == Long.MAX_VALUE;
    }

    boolean isPast(long now) {
        return timed && now - deadline >= 0;
    }

    /** The share that is spent by an island that began to iterate at {@code begun}. */
    double progress(long begun, long now, long done) {
        double byCount = iterations == Long.MAX_VALUE ? 0 : (double) done / iterations;
        double byTime = timed ? (double) (now - begun) / Math.max(1, deadline - begun) : 0;
        return Math.min(1, Math.max(byCount, byTime));
    }
}
