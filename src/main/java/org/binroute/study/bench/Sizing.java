package org.binroute.study.bench;

import java.util.Objects;
import org.binroute.SolverOptions;
import org.binroute.io.yaml.YamlNode;
import org.binroute.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What a campaign asks about its counts of cores or threads.
 *
 * @param within the difference in cost, in percent, that is not worth a larger count
 * @param oneCoreUpTo the longest one-core run, in times the budget; null to go by the most cores
 * @param checkForecast whether the counts that run for real are also simulated, from one core
 */
public record Sizing(double within, @Nullable Integer oneCoreUpTo, boolean checkForecast) {
    static final Sizing DEFAULT = new Sizing(0.1, null, false);

    public Sizing {
        if (oneCoreUpTo != null && (oneCoreUpTo < 0 || oneCoreUpTo > SolverOptions.MAX_PARALLELISM)) {
            throw new InputException(
                    "one-core-up-to must be from 0 to " + SolverOptions.MAX_PARALLELISM + ", but is " + oneCoreUpTo);
        }
    }

    static Sizing read(YamlNode root) {
        double within =
                root.field("within").map(text -> text.as(Campaign::percent)).orElse(DEFAULT.within);
        return root.field("one-core-up-to")
                .map(times -> times.asCount(count -> new Sizing(within, count, false)))
                .orElse(new Sizing(within, null, false));
    }

    /** A check of the forecast needs no speed-ups. */
    int mostTimes(Family family) {
        return Objects.requireNonNullElse(oneCoreUpTo, checkForecast ? 0 : family.most());
    }
}
