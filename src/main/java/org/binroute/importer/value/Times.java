package org.binroute.importer.value;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binroute.io.text.Durations;
import org.binroute.model.InputException;
import org.binroute.model.TimeWindow;

/** Reads times of day, lengths of time and windows, in minutes. */
public final class Times {
    public static final int DAY = 24 * 60;

    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(\\d{1,2})(?:[:h]([0-5]\\d)(?::([0-5]\\d))?|h|(?=\\h*[ap]m))\\h*(am|pm)?(?:\\h*(?:uhr|h))?");
    private static final Pattern DASH = Pattern.compile("(?i)\\h*(?:[-–—]|\\bto\\b)\\h*");

    private Times() {}

    /** Minutes since midnight. Hours run past 24 for work that ends the next day. */
    public static double clock(String text) {
        Matcher parts = CLOCK.matcher(text);
        if (!parts.matches()) {
            throw BadValue.expected("a time of day such as 06:30", text);
        }
        int hours = Integer.parseInt(parts.group(1));
        if (parts.group(4) != null && hours <= 12) {
            hours = hours % 12 + (parts.group(4).equalsIgnoreCase("pm") ? 12 : 0);
        }
        return hours * 60
                + (parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)))
                + (parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)) / 60.0);
    }

    /** A bare number is refused: 8 could be hours as well as minutes. */
    public static double length(String text) {
        if (CLOCK.matcher(text).matches()) {
            return clock(text);
        }
        String expected = "a length of time with its unit, such as 90s, 20min or 7h30";
        if (Numbers.isNumber(text) && !text.equals("0")) {
            throw BadValue.expected(expected, text);
        }
        try {
            return Durations.parse(text.replaceAll(",(?=\\d{1,2}(?!\\d))", ".")).toMillis() / 60_000.0;
        } catch (InputException e) {
            throw BadValue.expected(expected, text);
        }
    }

    public static TimeWindow window(String text) {
        return ends(text, Times::window);
    }

    private static <T> T ends(String text, BiFunction<Double, Double, T> reader) {
        String[] ends = DASH.split(text, -1);
        if (ends.length != 2 || !CLOCK.matcher(ends[0]).matches()) {
            throw BadValue.expected("hours such as 06:00-10:00", text);
        }
        return reader.apply(clock(ends[0]), clock(ends[1]));
    }

    public static TimeWindow window(double open, double close) {
        if (close < open) {
            throw new BadValue("the hours end before they begin; for 02:00 of the next day write 26:00");
        }
        return new TimeWindow(open, close);
    }

    /** Hours from the evening into the morning hold at both ends of a day. "9:00-5:00" is more likely a slip. */
    public static List<TimeWindow> daily(double open, double close) {
        if (close >= open || (close > 0 && open < 13 * 60)) {
            return List.of(window(open, close));
        }
        TimeWindow night = window(open, close + DAY);
        return close > 0 ? List.of(window(0, close), night) : List.of(night);
    }

    /** The hours that a place keeps every day, in order and with those that overlap joined; empty means always. */
    public static List<TimeWindow> daily(String text) {
        return joined(Words.items(text.replace('/', ';')).stream().flatMap(item -> ends(item, Times::daily).stream()));
    }

    /** With the same hours on the next day, for a shift that runs into it. */
    public static List<TimeWindow> withNextDay(List<TimeWindow> windows) {
        return joined(Stream.concat(
                windows.stream(),
                windows.stream()
                        .filter(window -> window.open() < DAY)
                        .map(window -> new TimeWindow(window.open() + DAY, window.close() + DAY))));
    }

    /** Whether a text has the form of plain windows, with no days. */
    public static boolean areWindows(String text) {
        return Words.items(text.replace('/', ';')).stream()
                .map(item -> DASH.split(item, -1))
                .allMatch(ends -> ends.length == 2
                        && CLOCK.matcher(ends[0]).matches()
                        && CLOCK.matcher(ends[1]).matches());
    }

    public static String text(List<TimeWindow> windows) {
        return windows.isEmpty()
                ? "always"
                : windows.stream()
                        .map(window -> text(window.open()) + "-" + text(window.close()))
                        .collect(Collectors.joining(" and "));
    }

    /** Such as "25 s" or "2 min". */
    public static String lengthText(double minutes) {
        return minutes % 1 == 0 ? Numbers.plain(minutes) + " min" : Numbers.plain(60 * minutes) + " s";
    }

    private static String text(double minutes) {
        return String.format(Locale.ROOT, "%02d:%02d", (int) minutes / 60, (int) minutes % 60);
    }

    private static List<TimeWindow> joined(Stream<TimeWindow> windows) {
        List<TimeWindow> joined = new ArrayList<>();
        for (TimeWindow next :
                windows.sorted(Comparator.comparingDouble(TimeWindow::open)).toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && next.open() <= joined.get(last).close()) {
                TimeWindow before = joined.get(last);
                joined.set(last, new TimeWindow(before.open(), Math.max(before.close(), next.close())));
            } else {
                joined.add(next);
            }
        }
        return joined;
    }
}
