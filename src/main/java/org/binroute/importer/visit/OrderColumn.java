package org.binroute.importer.visit;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.value.Times;

/** Reads places in a round: numbers, times of day, or the dates and times that a truck's lifter records. */
final class OrderColumn {
    private static final Pattern STAMP = Pattern.compile("(?i)(?:(\\d{1,4})[-./](\\d\\d?)[-./](\\d{1,4})[T,\\h]+)?"
            + "(\\d\\d?:\\d\\d(?::\\d\\d)?)([.,]\\d+)?\\h*([ap]m)?\\h*(?:Z|UTC|GMT)?([-+]\\d\\d(?::?\\d\\d)?)?");

    /** A round's dates follow one another, and do so in either reading where no cell shows which is meant. */
    private final boolean monthFirst;

    OrderColumn(List<String> cells) {
        monthFirst = cells.stream()
                .map(STAMP::matcher)
                .anyMatch(stamp -> stamp.matches() && stamp.group(2) != null && Integer.parseInt(stamp.group(2)) > 12);
    }

    static boolean isStamp(String text) {
        return STAMP.matcher(text).matches();
    }

    /** Lowest first. Rows without one come last, in the order of the list. */
    double place(String text) {
        Matcher stamp = STAMP.matcher(text);
        try {
            if (text.isEmpty()) {
                return Double.POSITIVE_INFINITY;
            }
            return stamp.matches()
                    ? minutes(stamp)
                    : Numbers.isNumber(text) ? Numbers.decimal(text) : Times.clock(text);
        } catch (BadValue | DateTimeException e) {
            throw BadValue.expected("a number or a time, such as 06:40 or 2025-03-04 06:40", text);
        }
    }

    private double minutes(Matcher stamp) {
        double seconds = (stamp.group(5) == null ? 0 : Numbers.decimal(stamp.group(5)))
                - (stamp.group(7) == null ? 0 : ZoneOffset.of(stamp.group(7)).getTotalSeconds());
        return (stamp.group(1) == null ? 0 : date(stamp).toEpochDay() * Times.DAY)
                + Times.clock(stamp.group(4) + (stamp.group(6) == null ? "" : stamp.group(6)))
                + seconds / 60;
    }

    private LocalDate date(Matcher stamp) {
        int first = Integer.parseInt(stamp.group(1));
        int second = Integer.parseInt(stamp.group(2));
        int third = Integer.parseInt(stamp.group(3));
        if (stamp.group(1).length() == 4) {
            return LocalDate.of(first, second, third);
        }
        return monthFirst ? LocalDate.of(third, first, second) : LocalDate.of(third, second, first);
    }
}
