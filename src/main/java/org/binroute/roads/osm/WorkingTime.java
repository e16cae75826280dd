package org.binroute.roads.osm;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.binroute.model.TimeWindow;

/**
 * When a truck is out.
 *
 * @param hours in minutes since midnight
 * @param first the first date that is planned
 * @param last absent if the plan is for any time of the year
 */
public record WorkingTime(TimeWindow hours, Set<DayOfWeek> weekdays, LocalDate first, Optional<LocalDate> last) {
    public static final int MAX_DAYS = 366;

    /** Without a last date, roadworks count if they fall in so many days, which are whole weeks. */
    private static final int DAYS_OF_ROADWORKS = 28;

    /** What a fleet file means where it says nothing. */
    public static WorkingTime usual() {
        return new WorkingTime(
                new TimeWindow(6 * 60, 18 * 60),
                EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY),
                LocalDate.now(ZoneId.systemDefault()),
                Optional.empty());
    }

    public WorkingTime on(Set<DayOfWeek> days) {
        return new WorkingTime(hours, days, first, last);
    }

    /** The dates on its weekdays; all, if a plan for one Saturday would otherwise have none. */
    List<LocalDate> dates() {
        List<LocalDate> all = first.datesUntil(last.map(day -> day.plusDays(1)).orElse(first.plusDays(MAX_DAYS)))
                .toList();
        List<LocalDate> working = all.stream()
                .filter(date -> weekdays.contains(date.getDayOfWeek()))
                .toList();
        return working.isEmpty() ? all : working;
    }

    /** The date, on the same weekday, that stands for one of {@link #dates} in a condition that names a year. */
    LocalDate forRoadworks(LocalDate date) {
        return last.isPresent() ? date : first.plusDays(ChronoUnit.DAYS.between(first, date) % DAYS_OF_ROADWORKS);
    }
}
