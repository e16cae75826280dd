package org.binroute.io.bins.geo;

import com.graphhopper.util.DistanceCalcEarth;
import java.util.List;
import java.util.stream.DoubleStream;
import org.binroute.model.GeoPosition;
import org.binroute.model.Place;

/** Geometry on latitude and longitude. */
public final class Globe {
    private Globe() {}

    public static double metres(GeoPosition one, GeoPosition other) {
        return DistanceCalcEarth.DIST_EARTH.calcDist(one.lat(), one.lon(), other.lat(), other.lon());
    }

    public static double kilometres(GeoPosition one, GeoPosition other) {
        return metres(one, other) / 1000;
    }

    /** The middle of some positions, which a few wild ones cannot drag away. */
    public static GeoPosition median(List<GeoPosition> positions) {
        return new GeoPosition(
                median(positions.stream().mapToDouble(GeoPosition::lat)),
                median(positions.stream().mapToDouble(GeoPosition::lon)));
    }

    private static double median(DoubleStream degrees) {
        double[] sorted = degrees.sorted().toArray();
        return Projection.round((sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2);
    }

    public static GeoPosition of(Place place) {
        return place.geoPosition().orElseThrow();
    }
}
