package org.binroute.io.bins.geo;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.binroute.io.bins.value.BadValue;
import org.binroute.io.bins.value.Numbers;
import org.binroute.io.bins.value.Words;
import org.binroute.model.InputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** The parts of GeoJSON that places and areas use. */
public final class GeoJson {
    public static final GeometryFactory SHAPES = new GeometryFactory();

    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
    private static final Pattern EPSG = Pattern.compile("(?i)EPSG.*?(\\d{4,6})$");

    private GeoJson() {}

    public static JsonNode parse(Path file, String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ";
            throw new InputException(file + ": " + place + "not valid JSON: " + e.getOriginalMessage(), e);
        }
    }

    public static boolean isFeature(JsonNode node) {
        return (node.has("geometry") && node.has("properties"))
                || Words.key(node.path("type").asText()).equals("feature");
    }

    public static boolean isGeometry(JsonNode node) {
        return node.has("type") && node.has("coordinates") && node.size() <= 4;
    }

    /** The system that an old-style {@code crs} member declares. */
    public static @Nullable Integer epsg(JsonNode root) {
        Matcher code = EPSG.matcher(root.at("/crs/properties/name").asText());
        return code.find() ? Integer.valueOf(code.group(1)) : null;
    }

    /** Reads a geometry that stands in a cell. */
    public static Geometry geometry(String text) {
        try {
            return geometry(JSON.readTree(text));
        } catch (JsonProcessingException e) {
            throw BadValue.expected("a GeoJSON geometry", text);
        }
    }

    public static Geometry geometry(JsonNode node) {
        JsonNode parts = node.path("coordinates");
        try {
            return switch (Words.key(node.path("type").asText())) {
                case "point" -> SHAPES.createPoint(coordinate(parts));
                case "multipoint" -> SHAPES.createMultiPointFromCoords(coordinates(parts));
                case "polygon" -> polygon(parts);
                case "multipolygon" ->
                    SHAPES.createMultiPolygon(
                            parts.valueStream().map(GeoJson::polygon).toArray(Polygon[]::new));
                default ->
                    throw BadValue.expected(
                            "a point or a polygon", node.path("type").asText());
            };
        } catch (BadValue e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw new BadValue("a polygon's ring must have at least three corners and end where it starts");
        }
    }

    private static Polygon polygon(JsonNode rings) {
        return SHAPES.createPolygon(
                ring(rings.path(0)),
                rings.valueStream().skip(1).map(GeoJson::ring).toArray(LinearRing[]::new));
    }

    private static LinearRing ring(JsonNode corners) {
        return SHAPES.createLinearRing(coordinates(corners));
    }

    private static Coordinate[] coordinates(JsonNode pairs) {
        return pairs.valueStream().map(GeoJson::coordinate).toArray(Coordinate[]::new);
    }

    private static Coordinate coordinate(JsonNode pair) {
        return new Coordinate(
                Numbers.decimal(pair.path(0).asText()),
                Numbers.decimal(pair.path(1).asText()));
    }
}
