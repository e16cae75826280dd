package org.binroute.islands;

import org.binroute.search.SearchProblem;
import org.binroute.search.Settings;
import org.binroute.search.solution.Snapshot;
import org.jspecify.annotations.Nullable;

/** Everything that describes one run of the islands. */
public record RunConfiguration(
        SearchProblem problem,
        Settings settings,
        @Nullable Snapshot start,
        Budget budget,
        int islands,
        int threads,
        long seed,
        boolean profiled) {
    /** An island's seed does not depend on how many there are, and differs from those of nearby run seeds. */
    long seedOf(int island) {
        return seed * 1_000_003 + island;
    }
}
