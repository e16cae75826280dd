package org.binroute.importer.waste;

import java.util.Optional;
import org.binroute.importer.table.NumberColumn;
import org.binroute.importer.table.Row;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Notes;
import org.binroute.importer.waste.AmountOptions.FillScale;
import org.jspecify.annotations.Nullable;

/** A column of shares of a bin, written as percentages or as fractions. */
final class FillRates {

    private final NumberColumn numbers;
    private final boolean percent;

    FillRates(NumberColumn numbers, @Nullable FillScale scale, Notes notes) {
        this.numbers = numbers;
        percent = scale == null ? numbers.holdsPercentages() : scale == FillScale.PERCENT;
        notes.tell("  a full bin's fill is " + (percent ? 100 : 1) + " (see --fill-scale)");
    }

    Optional<Double> read(Row row) {
        String text = numbers.column().text(row);
        Optional<Double> fill = numbers.read(row).map(value -> percent || text.endsWith("%") ? value / 100 : value);
        if (fill.orElse(0.0) > NumberColumn.MAX_SHARE) {
            throw numbers.column()
                    .bad(BadValue.expected("a fill rate of at most 200%", text).reason());
        }
        return fill;
    }
}
