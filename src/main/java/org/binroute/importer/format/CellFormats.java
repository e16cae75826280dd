package org.binroute.importer.format;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.binroute.importer.table.Row;
import org.binroute.importer.value.Numbers;
import org.jspecify.annotations.Nullable;

/** A workbook stores 06:00 as 0.25 and 80% as 0.8; only a cell's number format says what the user sees. */
final class CellFormats {
    private static final int SECONDS_A_DAY = 86_400;
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final LocalDate MAC_DAY_ZERO = LocalDate.of(1904, 1, 1);

    /** Excel shows a bare time as a date in the first days of 1900, and ends its calendar with the year 9999. */
    private static final int FIRST_DATE = 3;

    private static final int LAST_DATE = 2_958_465;

    /** Formats that a workbook gives by number alone, and that are times in every language. */
    private static final Set<Integer> BUILT_IN_TIMES = Set.of(18, 19, 20, 21, 32, 33, 45, 46, 47);

    /** Quoted and escaped text, padding, and colours or locales in brackets; but not [h], [mm] or [ss]. */
    private static final Pattern DECORATION =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|standard");

    private static final Pattern ISO_TIME = Pattern.compile(
            "(?:(?:1899-12-3[01]|190[04]-01-01)T)?((?:[01]\\d|2[0-3])(?::[0-5]\\d){2}(?:\\.\\d{1,9})?)\\d*Z?");
    private static final Pattern ISO_DURATION = Pattern.compile("PT\\d{1,6}H\\d\\d?M\\d\\d?(\\.\\d{1,9})?S");

    private CellFormats() {}

    static Row.Cell shown(BigDecimal number, @Nullable Integer id, @Nullable String format, boolean macDates) {
        String given = Objects.requireNonNullElse(format, id != null && BUILT_IN_TIMES.contains(id) ? "h" : "");
        String codes = DECORATION
                .matcher(given.toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replaceFirst(";.*", "");
        double days = number.doubleValue();
        boolean numeric = codes.matches("[^hs]*[0#?].*");
        if (!numeric && codes.matches(".*[yd].*") && days >= FIRST_DATE && days <= LAST_DATE) {
            LocalDate date = (macDates ? MAC_DAY_ZERO : DAY_ZERO).plusDays((long) days);
            return Row.Cell.of(codes.contains("h") ? date + " " + clock(days % 1) : date.toString());
        }
        if (!numeric && codes.matches(".*([hs]|\\[m).*")) {
            // A clock shows only the time of day of a value that also holds a date.
            return Row.Cell.of(clock(days >= FIRST_DATE && !codes.contains("[") ? days % 1 : days));
        }
        if (codes.contains("%")) {
            return new Row.Cell(Numbers.plain(number.movePointRight(2)) + "%", true);
        }
        if (codes.matches("0{2,18}") && number.stripTrailingZeros().scale() <= 0) {
            return new Row.Cell(String.format(Locale.ROOT, "%0" + codes.length() + "d", number.longValue()), true);
        }
        return Row.Cell.of(number);
    }

    /** A time that is stored as ISO 8601 text may stand on the first day of the calendar, or be a duration. */
    static String shownIso(String text) {
        Matcher time = ISO_TIME.matcher(text);
        if (time.matches()) {
            return clock(LocalTime.parse(time.group(1)).toNanoOfDay() / 1e9 / SECONDS_A_DAY);
        }
        return ISO_DURATION.matcher(text).matches()
                ? clock(Duration.parse(text).toMillis() / 1e3 / SECONDS_A_DAY)
                : text;
    }

    private static String clock(double days) {
        long seconds = Math.round(days * SECONDS_A_DAY);
        return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
}
