package org.binroute.model;

/**
 * The way on foot from the truck to a place. Its time is part of the place's service time.
 *
 * @param metres one way
 * @param stop where the truck stands
 */
public record Walk(double metres, GeoPosition stop) {}
