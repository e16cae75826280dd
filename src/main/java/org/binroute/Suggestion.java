package org.binroute;

import java.util.List;
import org.binroute.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A way to serve a point, beside the plan that it was asked for.
 *
 * @param positions one for each visit, so several in a week
 * @param addedFaults how many more faults the checker finds; 0 or less for a way that breaks no further rule
 * @param plan completed, with the point
 */
public record Suggestion(List<Position> positions, double addedCost, int addedFaults, Plan plan) {
    public Suggestion {
        positions = List.copyOf(positions);
    }

    /**
     * Where a visit stands.
     *
     * @param route its number in the suggestion's plan, from 1
     * @param index how many points come before it
     * @param after the id of the last of those; null if it comes first
     */
    public record Position(int route, int index, @Nullable String after) {}
}
