package org.binroute.check;

/** The length of a drive, and its time at the usual speed. */
record Leg(double distance, double duration) {
    static final Leg NO_ROAD = new Leg(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
}
