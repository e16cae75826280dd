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
    /** Sensors do report a heap above the rim, but not a second bin's worth. */
    private static final double MAX_FILL = 2;

    private final NumberColumn numbers;
    private final boolean percent;

    FillRates(NumberColumn numbers, @Nullable FillScale scale, Notes notes) {
        this.numbers = numbers;
        percent = scale == null
                ? numbers.greatest() > MAX_FILL || numbers.column().heading().contains("%")
                : scale == FillScale.PERCENT;
        notes.tell("  a full bin's fill is " + (percent ? 100 : 1) + " (see --fill-scale)");
    }

    Optional<Double> read(Row row) {
        String text = numbers.column().text(row);
        Optional<Double> fill = numbers.read(row).map(value -> percent || text.endsWith("%") ? value / 100 : value);
        if (fill.orElse(0.0) > MAX_FILL) {
            throw numbers.column()
                    .bad(BadValue.expected("a fill rate of at most 200%", text).reason());
        }
        return fill;
    }
}
