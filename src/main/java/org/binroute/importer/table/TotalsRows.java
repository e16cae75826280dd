package org.binroute.importer.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.value.Words;

/** Leaves out the rows that add up the others, before their large numbers can mislead any guess about a column. */
public final class TotalsRows {
    private static final Pattern LABEL = Pattern.compile(
            "(sub|grand)?tota(l|ls|le|les|li|al|ux)|(gesamt|zwischen)?summe|(ins)?gesamt|sum|suma|somme|razem|celkem|toplam|итого|всего|合計|合计|"
                    + Words.key("합계"));

    private TotalsRows() {}

    /**
     * The table without its totals, each of which is warned of.
     *
     * @param locates which columns hold coordinates; a row with its own is a place, whatever it is called
     */
    public static Table without(Table table, Predicate<Column> locates, Notes notes) {
        List<Column> coordinates = table.columns().stream()
                .filter(locates)
                .filter(column -> table.values(column).stream().anyMatch(TotalsRows::hasDecimals))
                .toList();
        List<Row> kept = new ArrayList<>();
        for (Row row : table.rows()) {
            boolean placed = coordinates.isEmpty()
                    || coordinates.stream()
                            .anyMatch(column -> column.text(row).chars().anyMatch(Character::isDigit));
            if (placed ? addsUp(table, row, coordinates) : isLabelled(row) || addsUp(table, row, table.columns())) {
                notes.warn(table.file() + ": " + row.place() + " is a totals row, and is left out");
            } else {
                kept.add(row);
            }
        }
        return table.withRows(kept);
    }

    private static boolean hasDecimals(String cell) {
        return cell.matches("(?s).*(\\d[.,]\\d|\\d{5}).*");
    }

    private static boolean isLabelled(Row row) {
        return row.texts().stream()
                .map(Words::of)
                .filter(words -> !words.isEmpty())
                .findFirst()
                .filter(words -> words.stream().anyMatch(LABEL.asMatchPredicate()))
                .isPresent();
    }

    /** Whether it is the last row, and in these columns has nothing but sums of the rows above. */
    private static boolean addsUp(Table table, Row row, List<Column> columns) {
        List<Row> above = table.rows().subList(0, table.rows().size() - 1);
        return !columns.isEmpty()
                && above.size() > 1
                && row.equals(table.rows().get(above.size()))
                && columns.stream()
                        .filter(column -> !column.text(row).isEmpty())
                        .allMatch(column -> {
                            double sum = above.stream()
                                    .mapToDouble(other -> value(column, other))
                                    .sum();
                            return sum != 0 && Math.abs(sum - value(column, row)) < 1e-6 * Math.abs(sum);
                        });
    }

    private static double value(Column column, Row row) {
        String text = column.text(row);
        return text.matches("-?\\d+([.,]\\d+)?") ? Numbers.decimal(text) : 0;
    }
}
