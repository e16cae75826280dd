package org.binroute.io.text;

import java.util.Locale;
import java.util.Map;
import org.binroute.model.InputException;
import org.binroute.model.Problem;

/** A time of day as people type it: a number in the problem's own unit, or hours and minutes where it names one. */
public final class TimeOfDay {
    private static final Map<String, Integer> SECONDS = Map.of("s", 1, "min", 60, "h", 3600);

    private TimeOfDay() {}

    /** Takes what to call the value in a message. */
    public static double parse(String flag, String text, Problem problem) {
        String typed = text.strip();
        Integer unit = SECONDS.get(problem.timeUnit().orElse(""));
        if (unit != null && unit < 3600 && typed.matches("([01]?\\d|2[0-3])\\.[0-5]\\d")) {
            throw new InputException(flag + " " + typed + " looks like a clock time; write " + typed.replace('.', ':'));
        }
        if (typed.matches("\\d+(\\.\\d+)?")) {
            return Double.parseDouble(typed);
        }
        if (!typed.matches("\\d{1,3}(:[0-5]\\d){1,2}")) {
            throw new InputException(
                    flag + " takes a time such as 12:00, or a number in the problem's own unit, not '" + text + "'");
        }
        if (unit == null) {
            throw new InputException(flag + " " + typed + " needs a problem whose \"timeUnit\" is s, min or h;"
                    + " for this one, give a number in its own unit");
        }
        String[] parts = (typed + ":0").split(":", -1);
        return (3600.0 * Integer.parseInt(parts[0]) + 60 * Integer.parseInt(parts[1]) + Integer.parseInt(parts[2]))
                / unit;
    }

    /** As {@link #parse} takes it, and rounded up to a second. */
    public static String format(double time, Problem problem) {
        Integer unit = SECONDS.get(problem.timeUnit().orElse(""));
        if (unit == null) {
            return String.valueOf(time);
        }
        long seconds = (long) Math.ceil(time * unit - 1e-6);
        String clock = String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        return clock.replaceFirst(":00$", "");
    }
}
