package org.binroute.islands;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;

/** The latencies and allocation of one worker. Recording allocates nothing. */
public final class Profile {
    private static final long LONGEST = TimeUnit.HOURS.toNanos(1);
    private static final int DIGITS = 2;

    public final Histogram iterationTimes = new Histogram(LONGEST, DIGITS);
    public final Histogram migrationDelays = new Histogram(LONGEST, DIGITS);
    public long allocatedBytes;

    /** What the calling thread has allocated since it started; 0 where the JVM does not tell. */
    static long allocatedByThisThread() {
        return ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads
                ? threads.getCurrentThreadAllocatedBytes()
                : 0;
    }

    void recordIteration(long nanos) {
        iterationTimes.recordValue(clamped(nanos));
    }

    void recordMigration(long nanos) {
        migrationDelays.recordValue(clamped(nanos));
    }

    private static long clamped(long nanos) {
        return Math.max(0, Math.min(LONGEST, nanos));
    }
}
