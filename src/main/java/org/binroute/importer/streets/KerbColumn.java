package org.binroute.importer.streets;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.binroute.importer.table.Column;
import org.binroute.importer.table.Columns;
import org.binroute.importer.table.Role;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.Table;
import org.binroute.importer.value.Side;
import org.binroute.importer.value.Words;
import org.binroute.model.roads.Hand;

/** A column that says on which side of its street a row's houses stand, rather than from which a truck lifts. */
final class KerbColumn {
    private static final List<String> COMPASS = List.of("north", "east", "south", "west");
    private static final Pattern NOT_ON_THE_MAP = Pattern.compile(
            "(odd|even)(s|numbers|side)?|left|right|(un)?gerade|(im)?pair|(im)?par|dispari|pari|oneven");

    private final Table table;
    private final Optional<Column> column;

    KerbColumn(Columns columns) {
        table = columns.table();
        column = columns.peek(Role.SIDE)
                .filter(found -> table.values(found).stream().anyMatch(KerbColumn::namesAKerb))
                .map(found -> columns.use(found, "side of the street"));
    }

    private static boolean namesAKerb(String cell) {
        return compass(cell) >= 0 || NOT_ON_THE_MAP.matcher(Words.key(cell)).matches();
    }

    private static int compass(String cell) {
        return COMPASS.indexOf(Words.key(cell).replaceFirst("side$", ""));
    }

    /** Whether a pass along one kerb collects the row. */
    Predicate<Pass> of(Row row) {
        String cell = column.map(found -> found.text(row)).orElse("");
        if (cell.isEmpty() || Side.find(cell).equals(Optional.of(Side.EITHER))) {
            return pass -> true;
        }
        if (compass(cell) >= 0) {
            return pass -> pass.kerb() == kerbTowards(pass.block(), 90 * compass(cell));
        }
        if (!namesAKerb(cell)) {
            throw column.orElseThrow().bad("expected north, east, south, west, odd, even or both, not \"" + cell + '"');
        }
        return pass -> {
            throw table.error(
                    row,
                    "a kerb is collected at a time, and the map does not say which is \"" + cell
                            + "\"; write north, east, south or west, or share each row between both with --column side=");
        };
    }

    /** Opposite bearings get opposite kerbs, even along the block. */
    private static Hand kerbTowards(Block block, double bearing) {
        double turn = bearing - block.course().heading(block.metres() / 2);
        return Math.floorMod(Math.round(turn), 360) < 180 ? Hand.RIGHT : Hand.LEFT;
    }
}
