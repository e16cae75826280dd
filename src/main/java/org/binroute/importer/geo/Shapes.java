package org.binroute.importer.geo;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.value.Words;
import org.binroute.model.GeoPosition;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PointExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKTReader;

/** Reads a geometry that stands in a cell as GeoJSON, as well-known text or as well-known binary in hexadecimal. */
final class Shapes {
    private static final GeometryFactory SHAPES = new GeometryFactory();
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern WKT = Pattern.compile(
            "(?is)(?:SRID=(\\d{1,6});\\s*)?((?:(?:MULTI)?(?:POINT|POLYGON|LINESTRING)|GEOMETRYCOLLECTION)[\\sZM]*(?:\\(|EMPTY).*)");
    private static final Pattern WKB = Pattern.compile("(?i)0[01][0-9a-f]{40,}");
    private static final int MAX_DEPTH = 20;

    private Shapes() {}

    static boolean isShape(String text) {
        return (text.startsWith("{") && text.contains("\"coordinates\""))
                || WKT.matcher(text).matches()
                || WKB.matcher(text).matches();
    }

    static boolean isLine(String text) {
        try {
            return isShape(text) && isLine(read(text));
        } catch (BadValue e) {
            return false;
        }
    }

    private static boolean isLine(Geometry shape) {
        return shape.getDimension() == 1 && PointExtracter.getPoints(shape).isEmpty();
    }

    /** A copy with the longitude as x. */
    static Geometry inDegrees(Geometry shape, Function<Coordinate, GeoPosition> place) {
        return moved(shape, place.andThen(at -> new Coordinate(at.lon(), at.lat())));
    }

    static Geometry moved(Geometry shape, Function<Coordinate, Coordinate> move) {
        Geometry copy = shape.copy();
        copy.apply((CoordinateFilter) corner -> corner.setCoordinate(move.apply(corner)));
        copy.geometryChanged();
        return copy;
    }

    /** The geometry's SRID is the EPSG code that the text names, or 0. */
    static Geometry read(String text) {
        try {
            return requireShallow(parse(text), 0);
        } catch (StackOverflowError e) {
            // JTS reads collections by recursion, with no limit.
            throw tooDeep();
        }
    }

    private static Geometry requireShallow(Geometry shape, int depth) {
        if (depth > MAX_DEPTH) {
            throw tooDeep();
        }
        for (int part = 0; shape instanceof GeometryCollection && part < shape.getNumGeometries(); part++) {
            requireShallow(shape.getGeometryN(part), depth + 1);
        }
        return shape;
    }

    private static BadValue tooDeep() {
        return new BadValue("the geometry is nested deeper than the limit of " + MAX_DEPTH + " collections");
    }

    private static Geometry parse(String text) {
        Matcher wkt = WKT.matcher(text);
        try {
            if (text.startsWith("{")) {
                return read(JSON.readTree(text));
            }
            if (!wkt.matches()) {
                return new WKBReader().read(WKBReader.hexToBytes(text));
            }
            Geometry shape = new WKTReader().read(wkt.group(2));
            shape.setSRID(wkt.group(1) == null ? 0 : Integer.parseInt(wkt.group(1)));
            return shape;
        } catch (BadValue e) {
            throw e;
        } catch (JsonProcessingException | ParseException | IllegalArgumentException e) {
            throw BadValue.expected("a geometry such as POINT (16.37 48.21)", text);
        }
    }

    static Geometry point(Coordinate at) {
        return SHAPES.createPoint(at);
    }

    /** Where a bin stands that is drawn as this shape: amid its points, or failing those amid its areas. */
    static Coordinate middle(Geometry shape) {
        if (isLine(shape)) {
            throw new BadValue("expected a point or a polygon, found a line; lines are collected with --streets");
        }
        List<?> points = PointExtracter.getPoints(shape);
        return (points.isEmpty() ? shape : SHAPES.buildGeometry(points))
                .getCentroid()
                .getCoordinate();
    }

    static Geometry read(JsonNode node) {
        JsonNode parts = node.path("coordinates");
        String type = node.path("type").asText();
        try {
            return switch (Words.key(type)) {
                case "point" -> SHAPES.createPoint(coordinate(parts));
                case "multipoint" -> SHAPES.createMultiPointFromCoords(coordinates(parts));
                case "linestring" -> line(parts);
                case "multilinestring" ->
                    SHAPES.createMultiLineString(
                            parts.valueStream().map(Shapes::line).toArray(LineString[]::new));
                case "polygon" -> polygon(parts);
                case "multipolygon" ->
                    SHAPES.createMultiPolygon(
                            parts.valueStream().map(Shapes::polygon).toArray(Polygon[]::new));
                case "geometrycollection" ->
                    SHAPES.createGeometryCollection(node.path("geometries")
                            .valueStream()
                            .map(Shapes::read)
                            .toArray(Geometry[]::new));
                default -> throw BadValue.expected("a point or a polygon", type);
            };
        } catch (BadValue e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw new BadValue(
                    "a line needs two corners, and a polygon's ring needs three and must end where it starts");
        }
    }

    private static LineString line(JsonNode corners) {
        return SHAPES.createLineString(coordinates(corners));
    }

    private static Polygon polygon(JsonNode rings) {
        return SHAPES.createPolygon(
                ring(rings.path(0)),
                rings.valueStream().skip(1).map(Shapes::ring).toArray(LinearRing[]::new));
    }

    private static LinearRing ring(JsonNode corners) {
        return SHAPES.createLinearRing(coordinates(corners));
    }

    private static Coordinate[] coordinates(JsonNode pairs) {
        return pairs.valueStream().map(Shapes::coordinate).toArray(Coordinate[]::new);
    }

    private static Coordinate coordinate(JsonNode pair) {
        return new Coordinate(number(pair.path(0)), number(pair.path(1)));
    }

    private static double number(JsonNode value) {
        return value.isNumber() && Double.isFinite(value.doubleValue())
                ? value.doubleValue()
                : Numbers.decimal(value.asText());
    }
}
