package org.binroute.importer.geo;

import org.jspecify.annotations.Nullable;

/**
 * How some rows of a table write their coordinates.
 *
 * @param system an EPSG code or well-known text; null for degrees
 * @param otherOrder the flags that would read the two coordinates the other way round
 * @param sameOrder the flags that would confirm the order assumed
 */
record Notation(@Nullable String system, Order order, String otherOrder, String sameOrder) {
    /** How sure it is which of two coordinates points east. */
    enum Order {
        /** The user, the headings or the format say so. */
        STATED,
        /** Columns called X and Y, where X is the northing in many countries. */
        X_AND_Y,
        /** A pair in one cell, in the order that such cells usually have. */
        USUAL,
        /** A bare array, which comes in either order. */
        UNKNOWN
    }
}
