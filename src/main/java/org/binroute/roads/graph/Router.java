package org.binroute.roads.graph;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.binroute.roads.graph.PathSearch.Way;
import org.jspecify.annotations.Nullable;

/**
 * Finds legs, for one thread. Each end of a leg is a list of stands: one for an approach, and two for a depot, which a
 * truck may leave and enter in either direction. Ask for all legs from one end before going on to the next.
 */
public final class Router {
    private final PathSearch[] searches;

    /** The arcs of a leg, of which the first and the last are driven only in part. */
    public record Path(Stand from, Stand to, List<Integer> arcs) {}

    /** The size of a leg, which is infinite where there is no road, and the hours of the part-time streets on it. */
    public record Size(double metres, double seconds, Set<Hours> partTime) {
        private static final Size NO_ROAD = new Size(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Set.of());
    }

    public Router(TurnGraph graph) {
        searches = new PathSearch[] {new PathSearch(graph), new PathSearch(graph)};
    }

    public Size size(List<Stand> from, List<Stand> to) {
        Way way = best(from, to);
        return way == null ? Size.NO_ROAD : new Size(way.metres(), way.seconds(), way.partTime());
    }

    public Optional<Path> path(List<Stand> from, List<Stand> to) {
        Way way = best(from, to);
        return way == null
                ? Optional.empty()
                : Optional.of(
                        new Path(way.from(), way.to(), searchFrom(way.from()).arcs(way)));
    }

    private @Nullable Way best(List<Stand> from, List<Stand> to) {
        Way best = null;
        for (int start = 0; start < from.size(); start++) {
            for (int end = 0; end < to.size(); end++) {
                Way way = searchFrom(from.get(start)).way(from.get(start), to.get(end));
                if (way != null && (best == null || way.weight() < best.weight())) {
                    best = way;
                }
            }
        }
        return best;
    }

    /** One search for each direction, so that the two stands of a depot do not restart each other's. */
    private PathSearch searchFrom(Stand stand) {
        return searches[StreetGraph.isForward(stand.arc()) ? 0 : 1];
    }
}
