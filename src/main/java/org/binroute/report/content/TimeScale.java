package org.binroute.report.content;

import java.util.List;
import java.util.StringJoiner;
import org.binroute.model.TimeWindow;
import org.binroute.report.text.Decimals;

/**
 * How a problem's times are written: as times of day when it names their unit, otherwise as plain numbers.
 *
 * @param secondsPerUnit 0 when the unit is not known
 */
public record TimeScale(int secondsPerUnit) {
    public boolean isClock() {
        return secondsPerUnit > 0;
    }

    /** Hours run on past midnight, as in 25:30, so that a night shift stays in order. */
    public String show(double time) {
        if (!isClock()) {
            return Decimals.show(time, 2);
        }
        long minutes = minutes(time);
        return twoDigits(minutes / 60) + ":" + twoDigits(minutes % 60);
    }

    public String show(TimeWindow window) {
        if (Double.isInfinite(window.close())) {
            return "from " + show(window.open());
        }
        return window.open() == window.close()
                ? "at " + show(window.open())
                : show(window.open()) + "–" + show(window.close());
    }

    public String show(List<TimeWindow> windows) {
        StringJoiner text = new StringJoiner(", ");
        for (TimeWindow window : windows) {
            text.add(show(window));
        }
        return text.toString();
    }

    /** To the nearest minute. Only for a clock. */
    public long minutes(double time) {
        return Math.round(time * secondsPerUnit / 60);
    }

    private static String twoDigits(long value) {
        return (value < 10 ? "0" : "") + value;
    }
}
