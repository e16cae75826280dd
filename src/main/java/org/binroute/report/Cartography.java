package org.binroute.report;

import java.nio.file.InvalidPathException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.binroute.io.roads.paths.RoadPaths;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.report.measure.Space;
import org.jspecify.annotations.Nullable;

/** How a problem's legs are drawn: along the roads of its road map, or straight. */
final class Cartography implements AutoCloseable {
    private final Space space;
    private final @Nullable RoadPaths roads;
    private final @Nullable String warning;

    private Cartography(Space space, @Nullable RoadPaths roads, @Nullable String warning) {
        this.space = space;
        this.roads = roads;
        this.warning = warning;
    }

    static Cartography straight(Problem problem) {
        return new Cartography(Space.of(problem), null, null);
    }

    /** A road map that has gone costs only the drawing: the problem's matrix still holds every distance. */
    static Cartography onRoads(Problem problem) {
        String roadMap = problem.roadMap().orElse(null);
        if (roadMap == null || Space.of(problem) != Space.GLOBE) {
            return straight(problem);
        }
        try {
            return new Cartography(Space.GLOBE, RoadPaths.of(problem).orElse(null), null);
        } catch (InputException | InvalidPathException e) {
            return new Cartography(Space.GLOBE, null, e.getMessage() + "; routes are drawn as straight lines");
        }
    }

    Space space() {
        return space;
    }

    Optional<String> warning() {
        return Optional.ofNullable(warning);
    }

    boolean followsRoads() {
        return roads != null;
    }

    /** The line of a leg, with both its ends. */
    List<Position> line(VehicleType truck, String fromId, Position from, String toId, Position to) {
        if (roads == null) {
            return List.of(from, to);
        }
        List<Position> line = new ArrayList<>();
        for (GeoPosition bend :
                roads.leg(truck, end(fromId, from), end(toId, to)).line()) {
            line.add(new Position(bend.lon(), bend.lat()));
        }
        return line;
    }

    private static RoadPaths.End end(String id, Position position) {
        return new RoadPaths.End(id, new GeoPosition(position.y(), position.x()));
    }

    Duration timeToDraw(int legs) {
        return roads == null ? Duration.ZERO : roads.timeToDraw(legs);
    }

    @Override
    public void close() {
        if (roads != null) {
            roads.close();
        }
    }
}
