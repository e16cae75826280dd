package org.binroute.importer.value;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.binroute.model.TimeWindow;

/** Reads hours, whether plain or by weekday, for the days of one plan. A list repeats few of them, so each is read once. */
public final class HoursReader {
    private final Map<String, Set<DayOfWeek>> days;
    private final boolean overnight;
    private final Map<String, Optional<DailyHours>> known = new HashMap<>();
    private final List<String> rough = new ArrayList<>();
    private boolean weekly;

    /**
     * Takes the shape of the plan.
     *
     * @param days the working days, each with the weekdays that it may be
     * @param overnight whether a shift runs into the next day
     */
    public HoursReader(Map<String, Set<DayOfWeek>> days, boolean overnight) {
        this.days = days;
        this.overnight = overnight;
    }

    /** Absent for a place that is always open. */
    public Optional<DailyHours> read(String text) {
        return known.computeIfAbsent(text, added -> Times.areWindows(text) ? daily(Times.daily(text)) : weekly(text));
    }

    /** The same hours on every day. */
    public Optional<DailyHours> daily(List<TimeWindow> windows) {
        List<TimeWindow> all = overnight ? Times.withNextDay(windows) : windows;
        return windows.isEmpty() ? Optional.empty() : Optional.of(byDay(weekdays -> all));
    }

    private Optional<DailyHours> weekly(String text) {
        OpeningHours week = OpeningHours.read(text);
        DailyHours hours = byDay(weekdays -> week.on(weekdays, overnight));
        if (days.values().stream().anyMatch(weekdays -> !week.isExactOn(weekdays, overnight))) {
            rough.add('"' + text + "\" as " + hours);
        }
        weekly = true;
        int end = overnight ? 2 * Times.DAY : Times.DAY;
        return Optional.of(hours)
                .filter(found -> !found.byDay().values().stream()
                        .allMatch(windows ->
                                windows.stream().anyMatch(window -> window.open() == 0 && window.close() >= end)));
    }

    private DailyHours byDay(Function<Set<DayOfWeek>, List<TimeWindow>> hours) {
        Map<String, List<TimeWindow>> byDay = new LinkedHashMap<>();
        days.forEach((day, weekdays) -> byDay.put(day, hours.apply(weekdays)));
        return new DailyHours(byDay);
    }

    /** Says where the hours that were read are not the whole truth. */
    public void tell(Notes notes) {
        if (weekly && days.values().stream().anyMatch(weekdays -> weekdays.size() > 1)) {
            notes.tell("  hours are those of Monday to Friday (--days Sat plans a Saturday)");
        }
        if (!rough.isEmpty()) {
            notes.warn("some hours vary in ways that the plan cannot follow, so it takes " + Notes.some(rough));
        }
    }
}
