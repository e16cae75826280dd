package org.binroute.model.roads;

import org.binroute.model.GeoPosition;

/** Geometry over the length of a street, where the earth is as good as flat. Headings are degrees from north. */
public final class Ground {
    public static final double METRES_PER_DEGREE = Math.toRadians(1) * GeoPosition.EARTH_RADIUS_KM * 1000;

    /** Spots that are closer are as good as the same. */
    static final double TIE_METRES = 0.05;

    private Ground() {}

    public static double metres(GeoPosition from, GeoPosition to) {
        double east = east(from, to);
        double north = north(from, to);
        return Math.sqrt(east * east + north * north);
    }

    public static double heading(GeoPosition from, GeoPosition to) {
        return (Math.toDegrees(Math.atan2(east(from, to), north(from, to))) + 360) % 360;
    }

    /** How far a truck turns from one heading to another: up to 180 to the right, and negative to the left. */
    public static double turn(double from, double to) {
        return Math.IEEEremainder(to - from, 360);
    }

    /** How far a place lies to the right of a truck; negative on its left. */
    static double metresToTheRight(GeoPosition truck, double heading, GeoPosition place) {
        double angle = Math.toRadians(heading);
        return east(truck, place) * Math.cos(angle) - north(truck, place) * Math.sin(angle);
    }

    /** The share of the way along a segment at which it comes nearest to a place. */
    static double nearestShare(GeoPosition from, GeoPosition to, GeoPosition place) {
        double east = east(from, to);
        double north = north(from, to);
        double along = east * east(from, place) + north * north(from, place);
        return along <= 0 ? 0 : Math.min(1, along / (east * east + north * north));
    }

    static GeoPosition between(GeoPosition from, GeoPosition to, double share) {
        return share >= 1
                ? to
                : new GeoPosition(
                        from.lat() + share * (to.lat() - from.lat()), from.lon() + share * (to.lon() - from.lon()));
    }

    /** The spot so many metres from another, in a direction. */
    public static GeoPosition beside(GeoPosition spot, double heading, double metres) {
        double angle = Math.toRadians(heading);
        return new GeoPosition(
                spot.lat() + metres * Math.cos(angle) / METRES_PER_DEGREE,
                spot.lon() + metres * Math.sin(angle) / metresPerDegreeEast(spot.lat()));
    }

    public static double metresPerDegreeEast(double lat) {
        return METRES_PER_DEGREE * Math.cos(Math.toRadians(lat));
    }

    private static double east(GeoPosition from, GeoPosition to) {
        return Math.IEEEremainder(to.lon() - from.lon(), 360) * metresPerDegreeEast((from.lat() + to.lat()) / 2);
    }

    private static double north(GeoPosition from, GeoPosition to) {
        return (to.lat() - from.lat()) * METRES_PER_DEGREE;
    }
}
