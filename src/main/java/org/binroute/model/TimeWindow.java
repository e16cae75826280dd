package org.binroute.model;

/** A span of time, both ends included. */
public record TimeWindow(double open, double close) {
    public static final TimeWindow ALWAYS = new TimeWindow(0, Double.POSITIVE_INFINITY);
}
