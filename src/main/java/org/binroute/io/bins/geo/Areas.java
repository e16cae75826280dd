package org.binroute.io.bins.geo;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.binroute.io.bins.value.BadValue;
import org.binroute.io.text.TextFiles;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygonal;

/** Reads areas drawn on a map. */
public final class Areas {
    private Areas() {}

    /** Tells whether a position lies in, or on the edge of, any polygon of a GeoJSON file. */
    public static Predicate<GeoPosition> read(Path file) {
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
