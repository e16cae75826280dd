package org.binroute.importer.crs;

import org.locationtech.jts.geom.Coordinate;

/** The box, in degrees, for which a system or a datum shift is meant. It crosses the date line if west is above east. */
public record AreaOfUse(String description, double south, double west, double north, double east) {
    private static final double KM_A_DEGREE = 111.2;

    /** Roughly how far outside the box a longitude and latitude lie; 0 inside. */
    public double kilometresOutside(Coordinate degrees) {
        double northward = Math.max(0, Math.max(south - degrees.y, degrees.y - north));
        double width = east >= west ? east - west : east - west + 360;
        double fromWest = ((degrees.x - west) % 360 + 360) % 360;
        double eastward = Math.max(0, Math.min(fromWest - width, 360 - fromWest));
        return KM_A_DEGREE * Math.hypot(northward, eastward * Math.cos(Math.toRadians(degrees.y)));
    }

    double squareDegrees() {
        return (north - south) * (east >= west ? east - west : east - west + 360);
    }
}
