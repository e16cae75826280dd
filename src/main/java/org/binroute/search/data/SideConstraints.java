package org.binroute.search.data;

import java.util.Map;
import java.util.Set;
import org.binroute.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * What one solve asks for beyond the problem.
 *
 * @param areas whether each truck's points should lie together
 * @param today the plan that moves are counted from; null for no limit on them
 * @param mostMoved how many of its points may get another truck or other days
 * @param underWay by vehicle type, for those that are one truck on the road; the point for its past has the same id
 * @param usualCrews by point, for one day out of a week: the vehicle types that serve it on the other days, if any do
 */
public record SideConstraints(
        boolean areas,
        @Nullable Plan today,
        int mostMoved,
        Map<String, TruckState> underWay,
        Map<String, Set<String>> usualCrews) {
    public static final SideConstraints NONE = new SideConstraints(false, null, 0, Map.of(), Map.of());
}
