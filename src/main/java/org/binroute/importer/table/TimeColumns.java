package org.binroute.importer.table;

import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.binroute.importer.value.DailyHours;
import org.binroute.importer.value.HoursReader;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.value.Times;
import org.binroute.importer.value.Words;

/** Reads the columns that hold hours and lengths of time. */
public final class TimeColumns {
    private TimeColumns() {}

    /** From one column of hours, or two of opening and closing times. */
    public static Function<Row, Optional<DailyHours>> hours(Columns columns, HoursReader reader) {
        boolean twoChosen = columns.isChosen(Role.OPEN) || columns.isChosen(Role.CLOSE);
        Optional<Column> listed = twoChosen
                ? Optional.empty()
                : columns.take(
                        Role.WINDOWS,
                        column -> Words.key(column.heading()).matches(".*(window|hours).*")
                                || columns.table().values(column).stream()
                                        .anyMatch(text -> text.matches("(?is).*\\d(:\\d\\d|\\h*(-|–|h|[ap]m|/7)).*")));
        if (listed.isPresent()) {
            return row -> listed.get().read(row, reader::read);
        }
        Optional<Column> opens = columns.take(Role.OPEN);
        Optional<Column> closes = columns.take(Role.CLOSE);
        return row -> {
            Optional<Double> open = clock(opens, row);
            Optional<Double> close = clock(closes, row);
            return open.isEmpty() && close.isEmpty()
                    ? Optional.empty()
                    : reader.daily(Times.daily(open.orElse(0.0), close.orElse(Double.POSITIVE_INFINITY)));
        };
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
