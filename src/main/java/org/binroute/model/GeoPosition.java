package org.binroute.model;

/** A spot on the globe, in WGS 84 degrees. */
public record GeoPosition(double lat, double lon) {
    /** The mean radius that great-circle distances use. */
    public static final double EARTH_RADIUS_KM = 6371.0088;
}
