package org.binroute.model;

import java.util.Locale;

/** How the length of a leg is found. */
public enum DistanceRule {
    EUCLIDEAN,
    /** Each leg is rounded to the nearest integer, halves upwards. */
    EUCLIDEAN_ROUNDED,
    MANHATTAN,
    /** Kilometres, times the problem's detour factor. */
    GREAT_CIRCLE,
    MATRIX,
    /** Each leg is cut to one decimal. */
    EUCLIDEAN_TENTHS,
    /** Along the path of least weight through a {@link Network}. */
    NETWORK;

    /** Whether legs follow from the places' coordinates, rather than from a matrix or a network. */
    public boolean usesCoordinates() {
        return this != MATRIX && this != NETWORK;
    }

    /** Whether a way through a third place is never shorter than the direct leg. */
    public boolean obeysTriangleInequality() {
        return this == EUCLIDEAN || this == MANHATTAN || this == GREAT_CIRCLE;
    }

    /** How problem files spell it, such as {@code great-circle}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
