package org.binroute.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.binroute.model.Problem;

/** The part of {@code --time} that is kept from the search, for writing the results and leaving. */
final class TimeReserve {
    private TimeReserve() {}

    static Duration of(Problem problem, List<Path> reports) {
        int points = problem.points().size();
        return Duration.ofMillis(50 + points / 40 + reports.size() * (200L + points / 20));
    }
}
