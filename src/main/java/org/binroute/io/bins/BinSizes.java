package org.binroute.io.bins;

import java.util.Optional;
import org.binroute.io.bins.BinOptions.FillScale;
import org.binroute.io.bins.fleet.BinDefaults;
import org.binroute.io.bins.fleet.WasteKind;
import org.binroute.io.bins.table.Columns;
import org.binroute.io.bins.table.Role;
import org.binroute.io.bins.table.Row;
import org.binroute.io.bins.value.BadValue;
import org.binroute.io.bins.value.Notes;
import org.binroute.io.bins.value.Numbers;

/** Works out what one bin of a row holds: its volume times its fill rate. */
final class BinSizes {
    /** Sensors do report a heap above the rim, but not a second bin's worth. */
    private static final double MAX_FILL = 2;

    private final Optional<Numbers> volumes;
    private final Optional<Numbers> fills;
    private final double defaultFill;
    private final boolean percent;
    private final Assumptions assumptions;

    BinSizes(Columns columns, BinDefaults defaults, BinOptions options, Notes notes, Assumptions assumptions) {
        this.assumptions = assumptions;
        volumes = columns.takeNumbers(Role.VOLUME);
        fills = columns.takeNumbers(Role.FILL);
        defaultFill = defaults.fill();
        percent = options.fillScale() == null
                ? fills.filter(fill -> fill.greatest() > MAX_FILL
                                || fill.column().heading().contains("%"))
                        .isPresent()
                : options.fillScale() == FillScale.PERCENT;
        fills.ifPresent(fill -> notes.tell("  a full bin's fill is " + (percent ? 100 : 1) + " (see --fill-scale)"));
    }

    double content(Row row, WasteKind kind) {
        double volume = volumes.flatMap(column -> column.read(row))
                .or(() -> usualAmount(kind))
                .orElseThrow(() -> new BadValue("nothing says how much " + kind.id() + " there is; give \"amount\""
                        + " under \"bins\" in the fleet file, or name a column with --column volume=HEADING"));
        return volume * fills.flatMap(column -> fill(column, row)).orElseGet(this::usualFill);
    }

    private Optional<Double> usualAmount(WasteKind kind) {
        kind.amount()
                .ifPresent(amount -> assumptions.add("a full bin holds " + Numbers.plain(amount)
                        + " (\"amount\" in the fleet file; --column volume=HEADING reads it from the list)"));
        return kind.amount();
    }

    private double usualFill() {
        assumptions.add("bins are " + Numbers.plain(100 * defaultFill) + "% full (\"fill\" in the fleet file)");
        return defaultFill;
    }

    private Optional<Double> fill(Numbers column, Row row) {
        String text = column.column().text(row);
        Optional<Double> fill = column.read(row).map(value -> percent || text.endsWith("%") ? value / 100 : value);
        if (fill.orElse(0.0) > MAX_FILL) {
            throw column.column()
                    .bad(BadValue.expected("a fill rate of at most 200%", text).reason());
        }
        return fill;
    }
}
