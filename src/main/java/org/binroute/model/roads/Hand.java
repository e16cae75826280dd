package org.binroute.model.roads;

import org.binroute.model.GeoPosition;

/** A side, as the driver sees it. */
public enum Hand {
    LEFT,
    RIGHT,
    /** The place is mapped in line with the street, so its side is not known. */
    NEITHER;

    private static final double MIDDLE_METRES = 0.5;

    /** The same side, for a truck that faces the other way. */
    public Hand opposite() {
        return this == LEFT ? RIGHT : this == RIGHT ? LEFT : NEITHER;
    }

    /** The side of a truck on which a place lies. */
    public static Hand of(GeoPosition truck, double heading, GeoPosition place) {
        double right = Ground.metresToTheRight(truck, heading, place);
        return right > MIDDLE_METRES ? RIGHT : right < -MIDDLE_METRES ? LEFT : NEITHER;
    }
}
