package org.binroute.model;

/** A rest that starts inside {@code start}. It is due when the truck is out at the close of that window. */
public record Break(TimeWindow start, double duration) {}
