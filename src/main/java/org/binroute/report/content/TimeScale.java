package org.binroute.report.content;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.binroute.model.AsOf;
import org.binroute.model.Place;
import org.binroute.model.TimeWindow;
import org.binroute.report.text.Decimals;
import org.jspecify.annotations.Nullable;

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

    public String show(AsOf moment) {
        return (moment.day() == null ? "" : moment.day() + " ") + show(moment.time());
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

    /** When a place is open on a day; empty if it always is. */
    public String hours(Place place, @Nullable String day) {
        List<TimeWindow> windows = place.hoursOn(day);
        if (windows.isEmpty()) {
            return "closed";
        }
        return windows.equals(List.of(TimeWindow.ALWAYS)) ? "" : show(windows);
    }

    /** Such as "Mon, Tue 08:00–12:00; Wed closed", or the hours alone where all days have the same. */
    public String hoursByDay(Place place, List<String> days) {
        if (place.timeWindowsByDay().isEmpty()) {
            return show(place.timeWindows());
        }
        Map<String, StringJoiner> daysByHours = new LinkedHashMap<>();
        for (String day : days) {
            daysByHours
                    .computeIfAbsent(hours(place, day), hours -> new StringJoiner(", "))
                    .add(day);
        }
        StringJoiner text = new StringJoiner("; ");
        daysByHours.forEach((hours, some) -> text.add(some + " " + (hours.isEmpty() ? "all day" : hours)));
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
