package org.binroute.roads.paths;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import org.binroute.model.GeoPosition;
import org.binroute.model.roads.Edge;
import org.binroute.model.roads.Line;
import org.binroute.model.roads.StreetGraph;
import org.binroute.roads.osm.RoadClass;

/** Picks the streets round some lines. */
final class NearbyStreets {
    private final StreetGraph streets;
    private final Set<Integer> waiting;

    private NearbyStreets(StreetGraph streets, Set<Integer> waiting) {
        this.streets = streets;
        this.waiting = waiting;
    }

    static List<RoadPaths.Street> of(StreetGraph streets, List<Line> lines, double metres) {
        SortedSet<Integer> waiting = streets.index(edge -> true).near(lines, metres);
        NearbyStreets nearby = new NearbyStreets(streets, waiting);
        List<RoadPaths.Street> found = new ArrayList<>();
        while (!waiting.isEmpty()) {
            found.add(nearby.joined(2 * waiting.first()));
        }
        return found;
    }

    /** An edge with those that carry its street on at both ends, so that a name has room along the line. */
    private RoadPaths.Street joined(int arc) {
        Edge edge = streets.edgeOf(arc);
        waiting.remove(arc / 2);
        List<GeoPosition> line = new ArrayList<>(edge.line().bends());
        Collections.reverse(line);
        extend(line, StreetGraph.reverse(arc));
        Collections.reverse(line);
        extend(line, arc);
        return new RoadPaths.Street(edge.street().name(), isMainRoad(edge), line);
    }

    private void extend(List<GeoPosition> line, int last) {
        for (int arc = next(last); arc >= 0; arc = next(arc)) {
            waiting.remove(arc / 2);
            List<GeoPosition> more = streets.line(arc).bends();
            line.addAll(more.subList(1, more.size()));
        }
    }

    private int next(int arc) {
        Edge edge = streets.edgeOf(arc);
        for (int next : streets.arcsOut(streets.head(arc))) {
            Edge other = streets.edgeOf(next);
            if (waiting.contains(next / 2)
                    && other.street().name().equals(edge.street().name())
                    && isMainRoad(other) == isMainRoad(edge)) {
                return next;
            }
        }
        return -1;
    }

    private static boolean isMainRoad(Edge edge) {
        return edge.street().rank() <= RoadClass.TERTIARY.rank();
    }
}
