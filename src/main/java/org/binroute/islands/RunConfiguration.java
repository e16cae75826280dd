package org.binroute.islands;

import java.util.concurrent.Semaphore;
import org.binroute.search.SearchProblem;
import org.binroute.search.Settings;
import org.binroute.search.solution.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * Everything that describes one run of the islands.
 *
 * @param turns a permit for each thread that may search at once, shared with other runs; null for no limit
 */
public record RunConfiguration(
        SearchProblem problem,
        Settings settings,
        @Nullable Snapshot start,
        Budget budget,
        int islands,
        int threads,
        @Nullable Semaphore turns,
        long seed,
        boolean profiled) {
    /** An island's seed does not depend on how many there are, and differs from those of nearby run seeds. */
    long seedOf(int island) {
        return seed * 1_000_003 + island;
    }
}
