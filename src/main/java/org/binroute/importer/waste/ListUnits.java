package org.binroute.importer.waste;

import java.util.Optional;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.table.Column;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.Table;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Unit;
import org.jspecify.annotations.Nullable;

/** Brings the units that a list names to the fleet's. A fleet that names none is taken to share the list's one. */
final class ListUnits {
    static final String REMEDY = "name the fleet's unit in its file, as in \"units: {amount: l}\"";

    /** No truck takes this many cubic metres or tonnes. */
    private static final double MANY = 500;

    private final Table table;
    private final Notes notes;
    private final Optional<Unit> fleetUnit;
    private final double largestTruck;
    private @Nullable Unit first;
    private boolean told;

    ListUnits(Table table, Fleet fleet, Notes notes) {
        this.table = table;
        this.notes = notes;
        fleetUnit = fleet.amounts().unit();
        largestTruck = fleet.greatestCapacity();
    }

    Table table() {
        return table;
    }

    boolean areLitres() {
        return fleetUnit.equals(Optional.of(Unit.LITRE));
    }

    /** Whether the trucks' figures are those of litres or kilograms. */
    boolean areSmall() {
        return largestTruck >= MANY;
    }

    double convert(double number, Unit unit, Column column, Row row) {
        if (fleetUnit.isEmpty()) {
            requireShared(unit, column, row);
            return number;
        }
        try {
            double converted = unit.convert(number, fleetUnit.get());
            if (unit != fleetUnit.get() && !told) {
                told = true;
                notes.tell("  amounts in other units are converted to " + fleetUnit.get());
            }
            return converted;
        } catch (BadValue e) {
            throw table.error(row, "column " + column + ": " + e.reason());
        }
    }

    private void requireShared(Unit unit, Column column, Row row) {
        if (first != null && first != unit) {
            throw table.error(
                    row, "column " + column + ": the list mixes the units " + first + " and " + unit + "; " + REMEDY);
        }
        first = unit;
        if (unit.isLarge() && areSmall()) {
            throw table.error(
                    row, "column " + column + " is in " + unit + ", which the trucks' capacity cannot be; " + REMEDY);
        }
    }
}
