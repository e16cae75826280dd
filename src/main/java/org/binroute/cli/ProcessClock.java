package org.binroute.cli;

import java.time.Duration;

/** Wall time since the user started us, which is what {@code --time} limits. */
final class ProcessClock {
    /** Set by the launcher: when it began, in microseconds since 1970. */
    private static final String STARTED_PROPERTY = "binroute.started";

    /** Stands in for the JVM's own start where no launcher tells it; asking JMX would take as long again. */
    private static final Duration USUAL_JVM_START = Duration.ofMillis(80);

    private static volatile long originNanos = System.nanoTime();

    private ProcessClock() {}

    /** Called first thing in a new process. */
    static void start() {
        Long started = Long.getLong(STARTED_PROPERTY);
        long spentNanos = started == null
                ? USUAL_JVM_START.toNanos()
                : Math.max(0, System.currentTimeMillis() * 1000 - started) * 1000;
        originNanos = System.nanoTime() - spentNanos;
    }

    /** Counts from now, for a command line that runs inside a longer-lived process. */
    static void restart() {
        originNanos = System.nanoTime();
    }

    static Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - originNanos);
    }

    /** What is left of a budget for the whole process; never negative. */
    static Duration remainingOf(Duration budget) {
        Duration left = budget.minus(elapsed());
        return left.isNegative() ? Duration.ZERO : left;
    }
}
