package org.binroute.importer.waste;

import java.util.Optional;
import org.binroute.importer.table.Column;
import org.binroute.importer.table.NumberColumn;
import org.binroute.importer.table.Row;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.value.Unit;

/** A column of amounts of waste or sizes of bins, read in the fleet's unit. */
final class AmountColumn {
    /** Two sizes this far apart are in different units, such as litres and cubic metres. */
    private static final double OTHER_UNIT = 100;

    /** A bin of less is measured in cubic metres or yards. */
    private static final double FEW = 10;

    private final NumberColumn numbers;
    private final Column column;
    private final ListUnits units;
    private final Optional<Unit> headingUnit;
    private double least = Double.POSITIVE_INFINITY;
    private double greatest;

    AmountColumn(NumberColumn numbers, ListUnits units) {
        this.numbers = numbers;
        this.units = units;
        column = numbers.column();
        headingUnit = Unit.inHeading(column.heading());
        for (Row row : units.table().rows()) {
            try {
                double amount = read(row).orElse(0.0);
                least = amount > 0 ? Math.min(least, amount) : least;
                greatest = Math.max(greatest, amount);
            } catch (BadValue e) {
                // The row is refused, with its place, when its turn comes.
            }
        }
    }

    Optional<Double> read(Row row) {
        return numbers.read(row).map(number -> {
            String suffix = Numbers.unit(column.text(row));
            if (!suffix.isEmpty() && Unit.named(suffix).isEmpty()) {
                throw column.bad(
                        BadValue.expected("an amount", column.text(row)).reason());
            }
            return unit(row)
                    .map(unit -> units.convert(number, unit, column, row))
                    .orElse(number);
        });
    }

    private Optional<Unit> unit(Row row) {
        return Unit.named(Numbers.unit(column.text(row))).or(() -> headingUnit);
    }

    /** As {@link #read}, for the size of a bin, which shows whether it can be in the same unit as the rest. */
    Optional<Double> size(Row row) {
        Optional<Double> size = read(row);
        boolean few = size.filter(found -> found > 0 && found < FEW).isPresent();
        if (few && unit(row).isEmpty() && (greatest >= OTHER_UNIT || units.areLitres())) {
            throw column.bad('"' + column.text(row) + "\" is too small beside "
                    + (greatest >= OTHER_UNIT ? Numbers.plain(greatest) : "a fleet in litres") + " to be in the same"
                    + " unit; write the unit in the cell or the heading, as in m3, and " + ListUnits.REMEDY);
        }
        return size;
    }

    /** Sizes that all agree may be right, however large the trucks. */
    void warnIfTiny(Notes notes) {
        if (greatest > 0 && greatest < FEW && units.areSmall()) {
            notes.warn(units.table().file() + ": column " + column + " holds at most " + Numbers.plain(greatest)
                    + "; are bins and trucks in the same unit?");
        }
    }

    /** Refuses the fleet file's figure for a row that is silent if it is not of the order of those that are not. */
    void requireLike(double usual) {
        if (greatest > 0
                && ((greatest < FEW && usual >= OTHER_UNIT * greatest)
                        || (usual < FEW && least >= OTHER_UNIT * usual))) {
            throw units.table()
                    .error("column " + column + " holds " + Numbers.plain(least) + " to " + Numbers.plain(greatest)
                            + ", but for its empty cells the fleet file gives " + Numbers.plain(usual)
                            + "; give bins and trucks in the unit of the list");
        }
    }
}
