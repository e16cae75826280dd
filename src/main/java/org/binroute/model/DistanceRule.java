package org.binroute.model;

/** How the length of a leg is found. */
public enum DistanceRule {
    EUCLIDEAN,
    /** Each leg is rounded to the nearest integer, halves upwards. */
    EUCLIDEAN_ROUNDED,
    MANHATTAN,
    /** Kilometres, times the problem's detour factor. */
    GREAT_CIRCLE,
    MATRIX
}
