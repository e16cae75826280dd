package org.binroute.roads.paths;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongPredicate;
import org.binroute.model.GeoPosition;
import org.binroute.model.roads.Ground;
import org.binroute.roads.graph.Edge;
import org.binroute.roads.graph.StreetGraph;
import org.binroute.roads.osm.RoadClass;

/** Picks the streets round some lines, by the squares of a grid that the lines cross and those next to them. */
final class NearbyStreets {
    private static final double LEAST_SQUARE_METRES = 20;

    /** A square's number is its row times this, plus its column. Being odd, it also spreads their hash codes. */
    private static final long ROW = 100_000_007;

    private final StreetGraph streets;
    private final double squareLat;
    private final double squareLon;
    private final boolean[] waiting;

    private NearbyStreets(StreetGraph streets, double lat, double metres) {
        this.streets = streets;
        squareLat = metres / Ground.METRES_PER_DEGREE;
        squareLon = metres / Ground.metresPerDegreeEast(lat);
        waiting = new boolean[streets.edges().size()];
    }

    static List<RoadPaths.Street> of(StreetGraph streets, List<List<GeoPosition>> lines, double metres) {
        return lines.stream()
                .flatMap(List::stream)
                .findFirst()
                .map(first ->
                        new NearbyStreets(streets, first.lat(), Math.max(LEAST_SQUARE_METRES, metres)).near(lines))
                .orElse(List.of());
    }

    private List<RoadPaths.Street> near(List<List<GeoPosition>> lines) {
        Set<Long> crossed = new HashSet<>();
        for (List<GeoPosition> line : lines) {
            anySquare(line, square -> {
                crossed.add(square);
                return false;
            });
        }
        Set<Long> near = new HashSet<>();
        for (long square : crossed) {
            for (int neighbour = 0; neighbour < 9; neighbour++) {
                near.add(square + (neighbour / 3 - 1) * ROW + neighbour % 3 - 1);
            }
        }
        for (int edge = 0; edge < waiting.length; edge++) {
            waiting[edge] = anySquare(streets.edges().get(edge).line(), near::contains);
        }
        List<RoadPaths.Street> found = new ArrayList<>();
        for (int edge = 0; edge < waiting.length; edge++) {
            if (waiting[edge]) {
                found.add(joined(2 * edge));
            }
        }
        return found;
    }

    private boolean anySquare(List<GeoPosition> line, LongPredicate test) {
        for (int bend = 0; bend < line.size(); bend++) {
            GeoPosition from = line.get(bend);
            GeoPosition to = line.get(Math.min(bend + 1, line.size() - 1));
            double rows = (to.lat() - from.lat()) / squareLat;
            double columns = (to.lon() - from.lon()) / squareLon;
            int steps = 1 + (int) Math.max(Math.abs(rows), Math.abs(columns));
            for (int step = 0; step < steps; step++) {
                long row = Math.round(from.lat() / squareLat + rows * step / steps);
                long column = Math.round(from.lon() / squareLon + columns * step / steps);
                if (test.test(row * ROW + column)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** An edge with those that carry its street on at both ends, so that a name has room along the line. */
    private RoadPaths.Street joined(int arc) {
        Edge edge = streets.edgeOf(arc);
        waiting[arc / 2] = false;
        List<GeoPosition> line = edge.line();
        Collections.reverse(line);
        extend(line, StreetGraph.reverse(arc));
        Collections.reverse(line);
        extend(line, arc);
        return new RoadPaths.Street(edge.street().name(), isMainRoad(edge), line);
    }

    private void extend(List<GeoPosition> line, int last) {
        for (int arc = next(last); arc >= 0; arc = next(arc)) {
            waiting[arc / 2] = false;
            List<GeoPosition> more = streets.line(arc, 0, Double.POSITIVE_INFINITY);
            line.addAll(more.subList(1, more.size()));
        }
    }

    private int next(int arc) {
        Edge edge = streets.edgeOf(arc);
        for (int next : streets.arcsOut(streets.head(arc))) {
            Edge other = streets.edgeOf(next);
            if (waiting[next / 2]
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
