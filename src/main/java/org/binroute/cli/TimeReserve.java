package org.binroute.cli;

import java.time.Duration;

/**
 * The end of {@code --time}, which is kept from the search for writing the results and leaving. The estimates are for
 * an idle machine; a slower or busier one gives itself away by how long it took to start and read the problem.
 */
final class TimeReserve {
    /** A large matrix is slow to read on any machine, and must not cost the search much more on top. */
    private static final double MOST_SLOWNESS = 4;

    /** Right after a short search, the compiler is still busy with it and competes with the reports. */
    private static final long REPORTS_DELAY_MILLIS = 300;

    private final long finishMillis;
    private final double slowness;

    TimeReserve(int points, boolean writesPlan, Duration untilRead) {
        finishMillis = writesPlan ? 60 + points / 25 : 30 + points / 60;
        double usualMillisUntilRead = 250 + points / 25.0;
        slowness = Math.max(1, Math.min(MOST_SLOWNESS, untilRead.toMillis() / usualMillisUntilRead));
    }

    Duration with(Duration reports) {
        long reportMillis = reports.isZero() ? 0 : reports.toMillis() + REPORTS_DELAY_MILLIS;
        return Duration.ofMillis(Math.round(slowness * (finishMillis + reportMillis)));
    }
}
