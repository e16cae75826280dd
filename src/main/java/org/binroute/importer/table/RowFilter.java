package org.binroute.importer.table;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Weekdays;
import org.binroute.importer.value.Words;

/** Keeps the rows that a condition such as {@code district=3,4} or {@code status!=removed} asks for. */
public final class RowFilter {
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

    public static Table apply(Table table, String condition, Notes notes) {
        int equals = condition.indexOf('=');
        if (equals < 1) {
            throw table.error("--where takes COLUMN=VALUE or COLUMN!=VALUE, not \"" + condition + "\"");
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
        if (kept.isEmpty()) {
            throw table.error("no row has " + condition + "; " + column + " holds " + Notes.some(cells));
        }
        notes.tell("  " + condition + " keeps " + kept.size() + " and leaves out "
                + (table.rows().size() - kept.size())
                + (listing.isEmpty() ? "" : "; it also finds the value in " + Notes.quoted(listing)));
        return table.withRows(kept);
    }

    private boolean is(String cell) {
        return wanted.stream().anyMatch(cell::equalsIgnoreCase);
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
