package org.binroute.importer.value;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.model.TimeWindow;
import org.binroute.model.roads.Hours;
import org.binroute.roads.osm.Schedule;

/**
 * Hours in OpenStreetMap's notation, such as {@code Mo-Fr 08:00-18:00; Sa 09:00-12:00}, in an ordinary week of the year
 * ahead.
 */
public final class OpeningHours {
    private static final int DAY = Times.DAY;
    private static final int WEEKS = 52;
    /** Hours that hold in no more weeks than this are those of a feast, and not of a season. */
    private static final int FEAST_WEEKS = 3;

    private static final Pattern CLOSED = Pattern.compile("(?iu)geschlossen|fermée?|cerrado|chiuso|gesloten");

    /** The minutes that start on each day, which may run on past midnight. */
    private final Map<DayOfWeek, BitSet> week = new EnumMap<>(DayOfWeek.class);

    private boolean exact;

    private OpeningHours(Schedule schedule, boolean whole) {
        exact = whole && !schedule.goesByTheSun();
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        for (LocalDate first : today.datesUntil(today.plusWeeks(1)).toList()) {
            Map<BitSet, Long> seasons =
                    counted(IntStream.range(0, WEEKS).mapToObj(later -> schedule.minutes(first.plusWeeks(later))));
            seasons.values().removeIf(weeks -> weeks <= FEAST_WEEKS);
            exact &= seasons.size() == 1;
            week.put(first.getDayOfWeek(), shared(seasons));
        }
    }

    public static OpeningHours read(String text) {
        String tidy = CLOSED.matcher(text.replaceAll("(?i)\\h*\\bUhr\\b", "")).replaceAll("off");
        return read(tidy, true)
                // A remark may follow the last time.
                .or(() -> read(tidy.replaceFirst("(?<=\\d)\\h\\D*$", ""), false))
                .orElseThrow(() -> BadValue.expected("hours such as 06:00-10:00 or Mo-Fr 08:00-18:00", text));
    }

    /** Absent too if the rules never open, or name only a moment. */
    private static Optional<OpeningHours> read(String text, boolean whole) {
        return Schedule.parseUsual(text)
                .map(schedule -> new OpeningHours(schedule, whole))
                .filter(hours -> hours.week.values().stream().anyMatch(day -> day.cardinality() > 1));
    }

    private static Map<BitSet, Long> counted(Stream<BitSet> days) {
        return days.collect(Collectors.groupingBy(day -> day, HashMap::new, Collectors.counting()));
    }

    /** What those days share on which it opens at all, or failing that the commonest hours. */
    private static BitSet shared(Map<BitSet, Long> days) {
        List<BitSet> open = days.keySet().stream().filter(day -> !day.isEmpty()).toList();
        BitSet usual = open.stream()
                .max(Comparator.<BitSet>comparingLong(day -> days.getOrDefault(day, 0L))
                        .thenComparingInt(BitSet::cardinality))
                .orElseGet(BitSet::new);
        BitSet common = (BitSet) usual.clone();
        open.forEach(common::and);
        return common.isEmpty() ? usual : common;
    }

    /**
     * The hours of a day, which are none if it is closed; or those that it has whichever of several weekdays it is.
     *
     * @param overnight whether a shift runs into the next day, whose hours then count too
     */
    public List<TimeWindow> on(Set<DayOfWeek> planned, boolean overnight) {
        BitSet open = sameOn(planned, overnight).orElseGet(() -> {
            // A day without a name is taken to lie among others like it.
            BitSet own = shared(counted(planned.stream().map(this::minutes)));
            BitSet usual = own.isEmpty() ? shared(counted(week.values().stream())) : own;
            return around(usual, usual, usual, overnight);
        });
        return new Hours(open).windows();
    }

    /** Whether {@link #on} is the whole truth. */
    public boolean isExactOn(Set<DayOfWeek> planned, boolean overnight) {
        return exact && sameOn(planned, overnight).isPresent();
    }

    private Optional<BitSet> sameOn(Set<DayOfWeek> planned, boolean overnight) {
        Set<BitSet> days = planned.stream()
                .map(day -> around(minutes(day.minus(1)), minutes(day), minutes(day.plus(1)), overnight))
                .collect(Collectors.toSet());
        return days.stream().findFirst().filter(open -> days.size() == 1 && (planned.size() == 1 || !open.isEmpty()));
    }

    private BitSet minutes(DayOfWeek day) {
        return Objects.requireNonNull(week.get(day));
    }

    /** A day's own minutes, and those that the night before leaves to its morning. */
    private static BitSet around(BitSet before, BitSet day, BitSet after, boolean overnight) {
        BitSet open = before.get(DAY, 2 * DAY);
        open.or(day);
        if (overnight) {
            after.stream().forEach(minute -> open.set(DAY + minute));
        }
        return open;
    }
}
