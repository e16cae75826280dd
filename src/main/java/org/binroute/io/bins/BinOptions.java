package org.binroute.io.bins;

import org.binroute.io.bins.table.TableOptions;
import org.jspecify.annotations.Nullable;

/**
 * What a user can settle about a list of bins; whatever is null is found from the file, or not done.
 *
 * @param groupBy the heading whose equal values join rows into one point
 * @param groupWithin the metres within which rows join into one point
 */
public record BinOptions(
        TableOptions table,
        @Nullable String groupBy,
        @Nullable Double groupWithin,
        @Nullable TypeColumns typeColumns,
        @Nullable FillScale fillScale) {

    /** What the columns named after waste types hold. */
    public enum TypeColumns {
        AMOUNTS,
        COUNTS
    }

    /** Whether a full bin is 100 or 1. */
    public enum FillScale {
        PERCENT,
        FRACTION
    }
}
