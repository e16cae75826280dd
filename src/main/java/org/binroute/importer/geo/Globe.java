package org.binroute.importer.geo;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.binroute.model.GeoPosition;
import org.binroute.model.Place;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Geometry on latitude and longitude. */
public final class Globe {
    private Globe() {}

    public static double metres(GeoPosition one, GeoPosition other) {
        return 1000 * kilometres(one, other);
    }

    public static double kilometres(GeoPosition one, GeoPosition other) {
        double north = Math.toRadians(other.lat() - one.lat());
        double east = Math.toRadians(other.lon() - one.lon());
        double parallels = Math.cos(Math.toRadians(one.lat())) * Math.cos(Math.toRadians(other.lat()));
        double haversine = Math.pow(Math.sin(north / 2), 2) + parallels * Math.pow(Math.sin(east / 2), 2);
        return 2 * GeoPosition.EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, haversine)));
    }

    /** From corner to corner of the box round a shape whose x is the longitude. */
    public static double metresAcross(Geometry shape) {
        Envelope box = shape.getEnvelopeInternal();
        return metres(new GeoPosition(box.getMinY(), box.getMinX()), new GeoPosition(box.getMaxY(), box.getMaxX()));
    }

    /** The middle of some positions, which a few wild ones cannot drag away. */
    public static GeoPosition median(List<GeoPosition> positions) {
        return new GeoPosition(
                round(median(positions.stream().mapToDouble(GeoPosition::lat))),
                round(median(positions.stream().mapToDouble(GeoPosition::lon))));
    }

    static Coordinate median(Coordinate[] coordinates) {
        return new Coordinate(
                median(Arrays.stream(coordinates).mapToDouble(Coordinate::getX)),
                median(Arrays.stream(coordinates).mapToDouble(Coordinate::getY)));
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** To about a centimetre. */
    static double round(double degrees) {
        return Math.round(degrees * 1e7) / 1e7;
    }

    /** For a sentence: the country of some positions, their middle and their extent. */
    public static String describe(List<GeoPosition> positions) {
        GeoPosition middle = median(positions);
        Envelope box = new Envelope();
        positions.forEach(at -> box.expandToInclude(at.lon(), at.lat()));
        return String.format(
                Locale.ROOT,
                "%s, over %.1f km from west to east and %.1f km from south to north",
                Countries.describe(middle),
                kilometres(new GeoPosition(middle.lat(), box.getMinX()), new GeoPosition(middle.lat(), box.getMaxX())),
                kilometres(new GeoPosition(box.getMinY(), middle.lon()), new GeoPosition(box.getMaxY(), middle.lon())));
    }

    public static String text(GeoPosition at) {
        return String.format(
                Locale.ROOT,
                "%.3f %s, %.3f %s",
                Math.abs(at.lat()),
                at.lat() < 0 ? "S" : "N",
                Math.abs(at.lon()),
                at.lon() < 0 ? "W" : "E");
    }

    /** Of a corner whose x is the longitude. */
    public static GeoPosition of(Coordinate corner) {
        return new GeoPosition(corner.y, corner.x);
    }

    public static GeoPosition of(Place place) {
        return place.geoPosition().orElseThrow();
    }
}
