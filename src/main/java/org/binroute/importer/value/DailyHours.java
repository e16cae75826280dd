package org.binroute.importer.value;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.binroute.model.Place;
import org.binroute.model.TimeWindow;

/**
 * When a place is open on each day on which trucks work.
 *
 * @param byDay empty for a day on which it is closed; the day of a plan without days is called ""
 */
public record DailyHours(Map<String, List<TimeWindow>> byDay) {
    /** The moments that both have. */
    public DailyHours and(DailyHours other) {
        Map<String, List<TimeWindow>> both = new LinkedHashMap<>();
        byDay.forEach((day, windows) -> both.put(
                day,
                windows.stream()
                        .flatMap(one -> other.byDay.getOrDefault(day, List.of()).stream()
                                .map(two -> new TimeWindow(
                                        Math.max(one.open(), two.open()), Math.min(one.close(), two.close()))))
                        .filter(window -> window.open() <= window.close())
                        .toList()));
        return new DailyHours(both);
    }

    public boolean isNever() {
        return byDay.values().stream().allMatch(List::isEmpty);
    }

    private Optional<List<TimeWindow>> everyDay() {
        return byDay.values().stream()
                .findFirst()
                .filter(first -> !first.isEmpty() && byDay.values().stream().allMatch(first::equals));
    }

    public <B extends Place.Builder<B>> B into(B place) {
        return everyDay().map(place::timeWindows).orElseGet(() -> place.timeWindowsByDay(byDay));
    }

    @Override
    public String toString() {
        return everyDay()
                .map(Times::text)
                .orElseGet(() -> byDay.entrySet().stream()
                        .map(day ->
                                day.getKey() + " " + (day.getValue().isEmpty() ? "closed" : Times.text(day.getValue())))
                        .collect(Collectors.joining(", ")));
    }
}
