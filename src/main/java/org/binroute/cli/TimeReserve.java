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

    /** The solver's share of a budget. It is above 70 since the solver also builds tables and checks its plan. */
    private static final int LEAST_PERCENT = 75;

    private static final Duration SHORT_BUDGET = Duration.ofSeconds(3);
    private static final int LEAST_PERCENT_WHEN_SHORT = 25;

    private final Duration untilRead;
    private final long finishMillis;
    private final double slowness;

    /** A re-plan ends by joining the past and the rest, and by printing the crews' slips. */
    TimeReserve(int points, boolean writesPlan, boolean replans, Duration untilRead) {
        this.untilRead = untilRead;
        finishMillis = (writesPlan ? 45L + points / 25 : 30L + points / 60) + (replans ? 50L + points / 25 : 0);
        double usualMillisUntilRead = 250 + points / 25.0;
        slowness = Math.max(1, Math.min(MOST_SLOWNESS, untilRead.toMillis() / usualMillisUntilRead));
    }

    /** How long the solver may run. With reports it keeps a least share, and they run past the budget if they must. */
    Duration searchTime(Duration budget, Duration reports) {
        Duration spare = budget.minus(untilRead).minusMillis(Math.round(slowness * finishMillis));
        if (reports.isZero()) {
            return longer(spare, Duration.ZERO);
        }
        int percent = budget.compareTo(SHORT_BUDGET) < 0 ? LEAST_PERCENT_WHEN_SHORT : LEAST_PERCENT;
        long reportMillis = Math.round(slowness * (reports.toMillis() + REPORTS_DELAY_MILLIS));
        return longer(spare.minusMillis(reportMillis), budget.dividedBy(100).multipliedBy(percent));
    }

    private static Duration longer(Duration one, Duration other) {
        return one.compareTo(other) < 0 ? other : one;
    }
}
