package org.binroute.io.bins;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.binroute.io.text.TextFiles;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Point;
import org.binroute.model.Washing;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygonal;

/** Reads the washing section of a fleet file. */
final class WashingRules {
    private WashingRules() {}

    /** Marks the points inside the must-wash area, on top of those that their row marks. */
    static List<Point> mark(Yaml washing, List<Point> points, Notes notes) {
        Yaml area = washing.allowing("waterPerWash maxUnwashed mustWash")
                .get("mustWash")
                .orElse(null);
        if (area == null) {
            return points;
        }
        Predicate<GeoPosition> inside = area.text().equalsIgnoreCase("all") ? position -> true : area(area.path());
        if (points.stream().map(Globe::of).noneMatch(inside)) {
            notes.warn(area.path() + ": no point lies in this must-wash area; GeoJSON puts longitude first");
        }
        return points.stream()
                .map(point -> inside.test(Globe.of(point))
                        ? point.toBuilder().mustWash(true).build()
                        : point)
                .toList();
    }

    /** A percentage is of the points that need not be washed, rounded up. */
    static Washing read(Yaml washing, List<Point> points) {
        long optional = points.stream().filter(point -> !point.mustWash()).count();
        int maxUnwashed = washing.read(
                        "maxUnwashed",
                        text -> text.endsWith("%")
                                ? (int) Math.ceil(Numbers.tidy(Quantities.share(text) * optional))
                                : Quantities.whole(text))
                .orElse(Integer.MAX_VALUE);
        return new Washing(washing.require("waterPerWash").as(Quantities::positive), maxUnwashed);
    }

    private static Predicate<GeoPosition> area(Path file) {
        JsonNode root = GeoJson.parse(file, TextFiles.read(file));
        List<IndexedPointInAreaLocator> polygons = new ArrayList<>();
        try {
            Projection projection = new Projection(GeoJson.epsg(root));
            for (JsonNode node : root.findParents("coordinates")) {
                Geometry shape = GeoJson.geometry(node);
                if (shape instanceof Polygonal) {
                    polygons.add(new IndexedPointInAreaLocator(inDegrees(shape, projection)));
                }
            }
        } catch (BadValue e) {
            throw new InputException(file + ": " + e.reason(), e);
        }
        if (polygons.isEmpty()) {
            throw new InputException(file + ": expected a GeoJSON Polygon or MultiPolygon");
        }
        return at -> polygons.stream()
                .anyMatch(polygon -> polygon.locate(new Coordinate(at.lon(), at.lat())) != Location.EXTERIOR);
    }

    private static Geometry inDegrees(Geometry shape, Projection projection) {
        for (Coordinate corner : shape.getCoordinates()) {
            GeoPosition position = projection.toGlobe(corner.x, corner.y);
            corner.setX(position.lon());
            corner.setY(position.lat());
        }
        shape.geometryChanged();
        return shape;
    }
}
