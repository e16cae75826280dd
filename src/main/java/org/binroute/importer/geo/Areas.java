package org.binroute.importer.geo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.binroute.importer.format.Tables;
import org.binroute.importer.table.Column;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.Table;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Notes;
import org.binroute.model.GeoPosition;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** Reads areas drawn on a map, from a file of any format that holds geometries. */
public final class Areas {
    private Areas() {}

    /** Tells whether a position lies in, or on the edge of, any polygon of the file. */
    public static Predicate<GeoPosition> read(Path file) {
        return read(file, Notes.NONE);
    }

    /** As {@link #read(Path)}, and warns of the lines and points that are passed over. */
    public static Predicate<GeoPosition> read(Path file, Notes notes) {
        Table table = Tables.read(file, TableOptions.NONE, notes);
        List<Polygon> polygons = polygons(table, notes);
        if (polygons.isEmpty()) {
            throw table.error("expected a Polygon or MultiPolygon");
        }
        Notation notation = new Notation(table.system(), Notation.Order.STATED, "put longitude first", "");
        Coordinate typical = Globe.median(polygons.get(0).getCoordinates());
        // An area may well lie mostly at sea, so it vouches for its own position.
        List<GeoPosition> itself = Math.abs(typical.y) <= 90 && Math.abs(typical.x) <= 180
                ? List.of(new GeoPosition(typical.y, typical.x))
                : List.of();
        Function<Coordinate, GeoPosition> place = new Placement(table, notation, itself, notes).decide(typical);
        try {
            List<IndexedPointInAreaLocator> locators = polygons.stream()
                    .map(polygon -> new IndexedPointInAreaLocator(Shapes.inDegrees(polygon, place)))
                    .toList();
            return at -> locators.stream()
                    .anyMatch(polygon -> polygon.locate(new Coordinate(at.lon(), at.lat())) != Location.EXTERIOR);
        } catch (BadValue e) {
            throw table.error(e.reason());
        }
    }

    private static List<Polygon> polygons(Table table, Notes notes) {
        Optional<Column> shapes = table.find(Table.GEOMETRY)
                .or(() -> table.columns().stream()
                        .filter(column -> table.values(column).stream().anyMatch(Shapes::isShape))
                        .findFirst());
        List<Polygon> polygons = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (Row row : table.rows()) {
            try {
                List<?> found = shapes.flatMap(column -> column.readFilled(row, Shapes::read))
                        .<List<?>>map(PolygonExtracter::getPolygons)
                        .orElse(List.of());
                found.stream()
                        .map(Polygon.class::cast)
                        .filter(polygon -> !polygon.isEmpty())
                        .forEach(polygons::add);
                if (found.isEmpty()) {
                    others.add(row.place());
                }
            } catch (BadValue e) {
                throw table.error(row, e.reason());
            }
        }
        if (!others.isEmpty() && !polygons.isEmpty()) {
            notes.warn(table.file() + ": passed over what is not a polygon: " + Notes.some(others));
        }
        return polygons;
    }
}
