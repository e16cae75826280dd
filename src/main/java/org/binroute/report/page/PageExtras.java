package org.binroute.report.page;

import java.util.List;
import org.binroute.Improvement;
import org.jspecify.annotations.Nullable;

/**
 * What only the page shows.
 *
 * @param convergence how the search reached the plan; may be empty
 * @param notices sentences for the top of the page
 * @param tiles absent for a page that offers no background map
 */
public record PageExtras(
        List<Improvement> convergence,
        List<String> notices,
        @Nullable TileServer tiles) {
    public static final PageExtras NONE = new PageExtras(List.of(), List.of(), null);
}
