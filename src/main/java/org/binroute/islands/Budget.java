package org.binroute.islands;

import java.util.List;

/**
 * When a run ends: at a moment of {@link System#nanoTime()}, after so many iterations on each island, or at the first
 * of both. With neither, the preset's own rule ends it.
 *
 * @param iterations {@link Long#MAX_VALUE} for no limit
 * @param pace how many of those iterations fall in each of some equal parts of the budget; empty for an even pace
 */
public record Budget(boolean timed, long deadline, long iterations, List<Long> pace) {
    boolean isOpenEnded() {
        return !timed && iterations == Long.MAX_VALUE;
    }

    boolean isPast(long now) {
        return timed && now - deadline >= 0;
    }

    /** The share that is spent by an island that began to iterate at {@code begun}. */
    double progress(long begun, long now, long done) {
        double byCount = iterations == Long.MAX_VALUE ? 0 : shareAfter(done);
        double byTime = timed ? (double) (now - begun) / Math.max(1, deadline - begun) : 0;
        return Math.min(1, Math.max(byCount, byTime));
    }

    private double shareAfter(long done) {
        long left = done;
        for (int part = 0; part < pace.size(); part++) {
            long count = pace.get(part);
            if (left < count) {
                return (part + (double) left / count) / pace.size();
            }
            left -= count;
        }
        return (double) done / iterations;
    }
}
