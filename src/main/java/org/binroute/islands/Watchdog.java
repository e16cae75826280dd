package org.binroute.islands;

import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;

/**
 * Tells a worker that is stuck in one step from one that is only waiting for a core. It goes by the processor time that
 * the step has used, and counts its own looks rather than the clock, so a busy or suspended machine raises no alarm.
 */
final class Watchdog {
    /** Reading a thread's time loads many classes, so a step must outlast those of a cold start first. */
    private static final int LOOKS_BEFORE_TIMING = 15;

    /** A step that blocks uses no time. It has stalled once it has lasted this many times its allowance. */
    private static final int BLOCKED_FACTOR = 20;

    private final Worker worker;
    private final long period;
    private long step;
    private long looks;
    private long usedBefore;

    /** Takes the nanoseconds between two looks. */
    Watchdog(Worker worker, long period) {
        this.worker = worker;
        this.period = period;
    }

    /** The nanoseconds that a step may take while the run goes on. The longest step builds the first plan. */
    static long whileRunning(int points) {
        return TimeUnit.SECONDS.toNanos(10) + 2_000_000L * points;
    }

    /** The same once the workers have been told to stop, which every long loop looks for. */
    static long whileStopping(int points) {
        return TimeUnit.MILLISECONDS.toNanos(500) + 20_000L * points;
    }

    boolean hasStalled(long allowance) {
        long now = worker.step();
        looks = now == step && now != Worker.BETWEEN_STEPS ? looks + 1 : 0;
        step = now;
        if (looks < LOOKS_BEFORE_TIMING) {
            return false;
        }
        long used = ManagementFactory.getThreadMXBean().getThreadCpuTime(worker.getId());
        usedBefore = looks == LOOKS_BEFORE_TIMING ? used : usedBefore;
        return used - usedBefore > allowance || looks * period > BLOCKED_FACTOR * allowance;
    }

    /** Forgets what the present step has taken so far. */
    void restart() {
        looks = 0;
    }

    /** Its stack trace is the worker's, and shows where that is stuck. */
    Throwable stall() {
        Throwable stall = new IllegalStateException("an island has stopped answering");
        stall.setStackTrace(worker.getStackTrace());
        return stall;
    }
}
