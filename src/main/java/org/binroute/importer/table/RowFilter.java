package org.binroute.importer.table;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Weekdays;
import org.binroute.importer.value.Words;

/** Keeps the rows that a condition such as {@code district=3,4}, {@code status!=removed} or {@code fill>80} asks for. */
public final class RowFilter {
    private static final Pattern NO_FRACTION = Pattern.compile("\\.(0{1,2}|0{4,})");

    private final List<String> wanted;
    private final Optional<Weekdays> weekdays;
    private final Set<DayOfWeek> wantedDays;

    private RowFilter(List<String> cells, String value) {
        wanted = new ArrayList<>(Words.items(value));
        wanted.add(value);
        weekdays = Weekdays.ofMost(cells);
        wantedDays = weekdays.flatMap(names -> names.find(value))
                .or(() -> Weekdays.ENGLISH.find(value))
                .orElse(Set.of());
    }

    /** All the conditions must hold. */
    public static Table apply(Table table, List<String> conditions, TableOptions options, Notes notes) {
        Table left = table;
        for (String condition : conditions) {
            left = apply(left, condition, options, notes);
        }
        return left;
    }

    private static Table apply(Table table, String condition, TableOptions options, Notes notes) {
        return Comparison.of(table, condition, options)
                .map(comparison -> compare(table, condition, comparison, options, notes))
                .orElseGet(() -> match(table, condition, notes));
    }

    private static Table compare(
            Table table, String condition, Comparison comparison, TableOptions options, Notes notes) {
        List<Row> kept = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        for (Row row : table.rows()) {
            try {
                Optional<Boolean> holds = comparison.holds(row);
                if (holds.isEmpty()) {
                    unread.add(row.place());
                } else if (holds.get()) {
                    kept.add(row);
                }
            } catch (BadValue e) {
                if (!options.skipBadRows()) {
                    throw table.error(row, e.reason() + " (--skip-bad-rows leaves such rows out)");
                }
                unread.add(row.place());
            }
        }
        if (!unread.isEmpty()) {
            notes.warn(table.file() + ": " + condition + " leaves out what has no number: " + Notes.some(unread));
        }
        Table left = keep(table, kept, condition, comparison.column());
        notes.tell(outcome(condition, table, left));
        return left;
    }

    private static Table keep(Table table, List<Row> kept, String condition, Column column) {
        if (kept.isEmpty()) {
            throw table.error("no row has " + condition + "; " + column + " holds "
                    + Notes.some(table.values(column).stream().distinct().toList()));
        }
        return table.withRows(kept);
    }

    private static String outcome(String condition, Table before, Table after) {
        return "  " + condition + " keeps " + after.rows().size() + " and leaves out "
                + (before.rows().size() - after.rows().size());
    }

    private static Table match(Table table, String condition, Notes notes) {
        int equals = condition.indexOf('=');
        if (equals < 1) {
            throw table.error("--where takes COLUMN=VALUE, COLUMN!=VALUE or a comparison such as COLUMN>=5, not \""
                    + condition + "\"");
        }
        boolean negated = condition.charAt(equals - 1) == '!';
        Column column = table.column(condition.substring(0, negated ? equals - 1 : equals));
        List<String> cells = table.values(column).stream().distinct().toList();
        RowFilter filter = new RowFilter(cells, Words.trim(condition.substring(equals + 1)));
        Set<String> listing = cells.stream()
                .filter(cell -> !filter.is(cell) && filter.isAmong(cell))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<Row> kept = table.rows().stream()
                .filter(row -> (filter.is(column.text(row)) || listing.contains(column.text(row))) != negated)
                .toList();
        Table left = keep(table, kept, condition, column);
        notes.tell(outcome(condition, table, left)
                + (listing.isEmpty() ? "" : "; it also finds the value in " + Notes.quoted(listing)));
        return left;
    }

    /** Map layers write the district 3 as 3.0. */
    private boolean is(String cell) {
        return wanted.stream()
                .anyMatch(value -> cell.equalsIgnoreCase(value)
                        || (cell.startsWith(value)
                                && NO_FRACTION
                                        .matcher(cell.substring(value.length()))
                                        .matches()));
    }

    /** Whether a cell lists a wanted value, as "Mon,Thu" and "Monday to Friday" both list Mon. */
    private boolean isAmong(String cell) {
        return Words.items(cell.replaceAll("(?<!\\d)/|/(?!\\d)|&|\\band\\b", ",")).stream()
                        .anyMatch(this::is)
                || weekdays.flatMap(names -> names.find(cell))
                        .filter(days -> !Collections.disjoint(days, wantedDays))
                        .isPresent();
    }
}
