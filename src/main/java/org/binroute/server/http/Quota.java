package org.binroute.server.http;

import java.time.Duration;

/**
 * What the service takes on.
 *
 * @param requestBytes the largest body
 * @param points the most points of a problem
 * @param jobTime the longest budget of a job
 * @param queue how many calls may wait, and as many uploads, solves, jobs and listeners
 */
public record Quota(long requestBytes, int points, Duration jobTime, int queue, long storeBytes) {
    public static final Quota DEFAULT = new Quota(64 << 20, 20_000, Duration.ofHours(1), 100, 4L << 30);

    /** Clients and proxies give up on a request that takes much longer. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    /** Enough, by default, for the distances and durations of the largest matrix of places. */
    public long unpackedBytes() {
        return 4 * requestBytes;
    }

    /** The longest budget of a solve that is answered at once. */
    public Duration solveTime() {
        return jobTime.compareTo(PATIENCE) < 0 ? jobTime : PATIENCE;
    }
}
