package org.binroute.io.bins.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.binroute.io.bins.value.Numbers;
import org.binroute.io.bins.value.Times;
import org.binroute.io.bins.value.Words;
import org.binroute.model.TimeWindow;

/** Reads the columns that hold hours and lengths of time. */
public final class TimeColumns {
    private TimeColumns() {}

    /** From one column of windows, or two of opening and closing times. */
    public static Function<Row, List<TimeWindow>> windows(Columns columns) {
        boolean twoChosen = columns.isChosen(Role.OPEN) || columns.isChosen(Role.CLOSE);
        Optional<Column> listed = twoChosen ? Optional.empty() : columns.take(Role.WINDOWS);
        if (listed.isPresent()) {
            return row -> listed.get().read(row, Times::windows);
        }
        Optional<Column> opens = columns.take(Role.OPEN);
        Optional<Column> closes = columns.take(Role.CLOSE);
        return row -> {
            Optional<Double> open = clock(opens, row);
            Optional<Double> close = clock(closes, row);
            return open.isEmpty() && close.isEmpty()
                    ? List.of()
                    : List.of(Times.window(open.orElse(0.0), close.orElse(Double.POSITIVE_INFINITY)));
        };
    }

    private static Optional<Double> clock(Optional<Column> column, Row row) {
        return column.filter(found -> !found.text(row).isEmpty()).map(found -> found.read(row, Times::clock));
    }

    /** Bare numbers are minutes, unless the heading ends in "s" or "seconds". */
    public static Function<Row, Optional<Double>> length(Columns columns, Role role) {
        Column column = columns.take(role).orElse(null);
        if (column == null) {
            return row -> Optional.empty();
        }
        Numbers numbers = columns.numbers(column);
        double perMinute = String.join(" ", Words.of(column.heading())).matches(".* (s|sec|seconds)") ? 60 : 1;
        return row -> column.text(row).isEmpty() || Numbers.isNumber(column.text(row))
                ? numbers.read(row).map(number -> number / perMinute)
                : Optional.of(column.read(row, Times::length));
    }
}
