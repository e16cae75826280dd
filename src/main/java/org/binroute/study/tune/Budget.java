package org.binroute.study.tune;

import java.time.Duration;
import org.binroute.SolverOptions;
import org.binroute.io.text.Durations;
import org.binroute.model.InputException;
import org.binroute.study.campaign.Outline;
import org.binroute.study.campaign.Variant;

/**
 * What tuning may spend: a count of runs such as {@code 300 runs}, or the sum of their times such as {@code 1h}. It
 * never looks at a clock, so a race takes the same course when it is resumed, or run on a cluster.
 */
public record Budget(String text) {
    private static final String RUNS = "\\d{1,9} ?runs?";

    public Budget {
        if (text.matches("[\\d.]+")) {
            throw new InputException("the budget needs a unit, as in '" + text + " runs' or '" + text + "m'");
        }
        if (!text.matches(RUNS)) {
            Durations.parse(text);
        }
    }

    /** How many runs of this variant it pays for. */
    int runsOf(Variant variant) {
        long runs = text.matches(RUNS)
                ? Long.parseLong(text.replaceAll("\\D", ""))
                : Durations.parse(text).dividedBy(timeOf(variant));
        if (runs > Outline.MAX_RUNS) {
            throw new InputException("the budget comes to " + runs + " runs; the limit is " + Outline.MAX_RUNS);
        }
        return (int) runs;
    }

    /** A count of runs in this budget's own terms. */
    String express(int runs, Variant variant) {
        return text.matches(RUNS)
                ? runs + " runs"
                : timeOf(variant).multipliedBy(runs).plusMillis(999).toSeconds() + "s";
    }

    private static Duration timeOf(Variant variant) {
        SolverOptions options = variant.options();
        Duration time =
                options.time().orElse(options.iterations().isPresent() ? Duration.ZERO : SolverOptions.DEFAULT_TIME);
        if (time.isZero()) {
            throw new InputException("runs without a time need a budget in runs, such as '300 runs'");
        }
        return time;
    }
}
