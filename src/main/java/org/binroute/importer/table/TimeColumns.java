package org.binroute.importer.table;

import java.time.DayOfWeek;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.value.OpeningHours;
import org.binroute.importer.value.Times;
import org.binroute.importer.value.Weekdays;
import org.binroute.importer.value.Words;
import org.binroute.model.TimeWindow;

/** Reads the columns that hold hours and lengths of time. */
public final class TimeColumns {
    private TimeColumns() {}

    /**
     * From one column of windows, or two of opening and closing times.
     *
     * @param overnight whether a shift runs into the next day
     */
    public static Function<Row, List<TimeWindow>> windows(
            Columns columns, Set<DayOfWeek> planned, boolean overnight, Notes notes) {
        boolean twoChosen = columns.isChosen(Role.OPEN) || columns.isChosen(Role.CLOSE);
        Optional<Column> listed = twoChosen
                ? Optional.empty()
                : columns.take(
                        Role.WINDOWS,
                        column -> Words.key(column.heading()).matches(".*(window|hours).*")
                                || columns.table().values(column).stream()
                                        .anyMatch(text -> text.matches("(?is).*\\d(:\\d\\d|\\h*(-|–|h|[ap]m|/7)).*")));
        if (listed.isPresent()) {
            return listed(columns.table(), listed.get(), planned, overnight, notes);
        }
        Optional<Column> opens = columns.take(Role.OPEN);
        Optional<Column> closes = columns.take(Role.CLOSE);
        return row -> {
            Optional<Double> open = clock(opens, row);
            Optional<Double> close = clock(closes, row);
            return open.isEmpty() && close.isEmpty()
                    ? List.of()
                    : daily(Times.daily(open.orElse(0.0), close.orElse(Double.POSITIVE_INFINITY)), overnight);
        };
    }

    private static List<TimeWindow> daily(List<TimeWindow> windows, boolean overnight) {
        return overnight ? Times.withNextDay(windows) : windows;
    }

    private static Function<Row, List<TimeWindow>> listed(
            Table table, Column column, Set<DayOfWeek> planned, boolean overnight, Notes notes) {
        Map<String, OpeningHours> weekly = new LinkedHashMap<>();
        for (String text : new LinkedHashSet<>(table.values(column))) {
            try {
                if (!Times.areWindows(text)) {
                    weekly.put(text, OpeningHours.read(text, planned, overnight));
                }
            } catch (BadValue e) {
                // The row is refused, with its place, when its turn comes.
            }
        }
        if (!weekly.isEmpty()) {
            notes.tell("  hours are those of " + Weekdays.text(planned) + " (see \"days\" in the fleet file)");
        }
        List<String> rough = weekly.entrySet().stream()
                .filter(entry -> !entry.getValue().exact())
                .map(entry -> '"' + entry.getKey() + "\" as "
                        + Times.text(entry.getValue().windows()))
                .toList();
        if (!rough.isEmpty()) {
            notes.warn(table.file() + ": a plan has the same hours on all its days, so it takes " + Notes.some(rough));
        }
        return row -> column.read(
                row,
                text -> weekly.containsKey(text) ? weekly.get(text).windows() : daily(Times.daily(text), overnight));
    }

    private static Optional<Double> clock(Optional<Column> column, Row row) {
        return column.filter(found -> !found.text(row).isEmpty()).map(found -> found.read(row, Times::clock));
    }

    /** Bare numbers are minutes, unless the heading ends in seconds or hours. */
    public static Function<Row, Optional<Double>> length(Columns columns, Role role, Notes notes) {
        Column column = columns.take(role).orElse(null);
        if (column == null) {
            return row -> Optional.empty();
        }
        NumberColumn numbers = columns.numbers(column);
        String heading = String.join(" ", Words.of(column.heading()));
        ChronoUnit unit = heading.matches(".* (s|secs?|seconds)")
                ? ChronoUnit.SECONDS
                : heading.matches(".* (h|hrs?|hours)") ? ChronoUnit.HOURS : ChronoUnit.MINUTES;
        if (columns.holdsNumbers(column)) {
            notes.tell("  its bare numbers are " + unit.toString().toLowerCase(Locale.ROOT));
        }
        return row -> column.text(row).isEmpty() || Numbers.isNumber(column.text(row))
                ? numbers.read(row).map(number -> number * unit.getDuration().toSeconds() / 60)
                : Optional.of(column.read(row, Times::length));
    }
}
