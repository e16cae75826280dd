package org.binroute.roads.osm;

import java.time.DayOfWeek;
import java.time.LocalDate;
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
 * @param first the first date that is planned; absent for the day of the map
 * @param last absent if the plan is for any time of the year
 */
public record WorkingTime(
        TimeWindow hours, Set<DayOfWeek> weekdays, Optional<LocalDate> first, Optional<LocalDate> last) {
    public static final int MAX_DAYS = 366;

    /** This version plans no earlier day by itself. It stands in for the clock, so that the same files give the same roads. */
    public static final LocalDate EARLIEST = LocalDate.of(2027, 1, 1);

    /** Without a last date, roadworks count if they fall in so many days, which are whole weeks. */
    private static final int DAYS_OF_ROADWORKS = 28;

    /** What a fleet file means where it says nothing. */
    public static WorkingTime usual() {
        return new WorkingTime(
                new TimeWindow(6 * 60, 18 * 60),
                EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY),
                Optional.empty(),
                Optional.empty());
    }

    public WorkingTime on(Set<DayOfWeek> days) {
        return new WorkingTime(hours, days, first, last);
    }

    WorkingTime orFrom(LocalDate day) {
        return new WorkingTime(hours, weekdays, Optional.of(first.orElse(day)), last);
    }

    /** The dates on its weekdays; all, if a plan for one Saturday would otherwise have none. */
    List<LocalDate> dates() {
        LocalDate start = first.orElse(EARLIEST);
        List<LocalDate> all = start.datesUntil(last.map(day -> day.plusDays(1)).orElse(start.plusDays(MAX_DAYS)))
                .toList();
        List<LocalDate> working = all.stream()
                .filter(date -> weekdays.contains(date.getDayOfWeek()))
                .toList();
        return working.isEmpty() ? all : working;
    }

    /** The date, on the same weekday, that stands for one of {@link #dates} in a condition that names a year. */
    LocalDate forRoadworks(LocalDate date) {
        LocalDate start = first.orElse(EARLIEST);
        return last.isPresent() ? date : start.plusDays(ChronoUnit.DAYS.between(start, date) % DAYS_OF_ROADWORKS);
    }
}
