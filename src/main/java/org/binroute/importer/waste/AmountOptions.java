package org.binroute.importer.waste;

import org.jspecify.annotations.Nullable;

/** What a user can settle about amounts; whatever is null is found from the file. */
public record AmountOptions(
        @Nullable TypeColumns typeColumns, @Nullable FillScale fillScale) {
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
