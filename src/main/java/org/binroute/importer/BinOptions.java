package org.binroute.importer;

import org.binroute.importer.table.TableOptions;
import org.binroute.importer.waste.AmountOptions;
import org.jspecify.annotations.Nullable;

/**
 * What a user can settle about a list of bins; whatever is null is not done.
 *
 * @param groupBy the heading whose equal values join rows into one point
 * @param groupWithin the metres within which rows join into one point
 */
public record BinOptions(
        TableOptions table,
        AmountOptions amounts,
        @Nullable String groupBy,
        @Nullable Double groupWithin) {}
