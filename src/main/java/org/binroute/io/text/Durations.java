package org.binroute.io.text;

import java.time.Duration;
import java.util.Locale;
import org.binroute.model.InputException;

/** Lengths of time as people type them: {@code 10s}, {@code 1.5 min}, {@code 1h30m}, or bare seconds. */
public final class Durations {
    private static final double MAX_SECONDS = 365 * 86_400.0;

    private Durations() {}

    public static Duration parse(String text) {
        String typed = text.strip().toLowerCase(Locale.ROOT);
        double seconds = 0;
        int at = 0;
        do {
            int unitStart = skip(typed, at, true);
            int end = skip(typed, unitStart, false);
            String unit = typed.substring(unitStart, end).strip();
            // In "1h30" the 30 would not mean seconds, so only a lone number may go without a unit.
            seconds += number(typed.substring(at, unitStart)) * (unit.isEmpty() && at == 0 ? 1 : secondsIn(unit));
            at = end;
        } while (at < typed.length());
        if (Double.isNaN(seconds)) {
            throw new InputException("'" + text + "' is not a length of time; write it like 500ms, 10s, 2m or 1h30m");
        }
        if (seconds > MAX_SECONDS) {
            throw new InputException("'" + text + "' is longer than the limit of 365 days");
        }
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }

    /** The end of the run of numeric, or of other, characters that starts at {@code from}. */
    private static int skip(String text, int from, boolean numeric) {
        int at = from;
        while (at < text.length() && ("0123456789.".indexOf(text.charAt(at)) >= 0) == numeric) {
            at++;
        }
        return at;
    }

    private static double number(String digits) {
        try {
            return Double.parseDouble(digits);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static double secondsIn(String unit) {
        return switch (unit) {
            case "ms" -> 0.001;
            case "s", "sec", "secs", "second", "seconds" -> 1;
            case "m", "min", "mins", "minute", "minutes" -> 60;
            case "h", "hr", "hrs", "hour", "hours" -> 3600;
            case "d", "day", "days" -> 86_400;
            default -> Double.NaN;
        };
    }
}
