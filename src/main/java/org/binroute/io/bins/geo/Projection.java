package org.binroute.io.bins.geo;

import org.binroute.io.bins.value.BadValue;
import org.binroute.model.GeoPosition;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Turns the coordinates of one EPSG system, east first, into latitude and longitude. */
public final class Projection {
    private static final int WGS_84 = 4326;

    private final @Nullable CoordinateTransform transform;

    /** Without a code, coordinates are degrees already. */
    public Projection(@Nullable Integer epsg) {
        transform = epsg == null || epsg == WGS_84 ? null : transformFrom(epsg);
    }

    private static CoordinateTransform transformFrom(int epsg) {
        try {
            CRSFactory systems = new CRSFactory();
            return new CoordinateTransformFactory()
                    .createTransform(systems.createFromName("EPSG:" + epsg), systems.createFromName("EPSG:" + WGS_84));
        } catch (Proj4jException e) {
            throw new BadValue("EPSG:" + epsg + " is not a known coordinate system");
        }
    }

    public GeoPosition toGlobe(double east, double north) {
        ProjCoordinate degrees = new ProjCoordinate(east, north);
        if (transform != null) {
            try {
                degrees = transform.transform(degrees, new ProjCoordinate());
            } catch (Proj4jException | IllegalStateException e) {
                throw new BadValue("the coordinates lie outside their EPSG system");
            }
        }
        if (Math.abs(degrees.y) <= 90 && Math.abs(degrees.x) <= 180) {
            return new GeoPosition(round(degrees.y), round(degrees.x));
        }
        boolean swapped = Math.abs(degrees.x) <= 90 && Math.abs(degrees.y) <= 180;
        throw new BadValue("latitude " + north + ", longitude " + east + " is not on the globe; "
                + (swapped
                        ? "if the two are swapped, add --swap-lat-lon"
                        : "if these are metres, name their system with --epsg"));
    }

    /** To about a centimetre. */
    public static double round(double degrees) {
        return Math.round(degrees * 1e7) / 1e7;
    }
}
