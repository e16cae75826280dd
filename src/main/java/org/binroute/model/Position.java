package org.binroute.model;

/** A spot on the plane. */
public record Position(double x, double y) {}
