package org.binroute.roads.osm;

import ch.poole.openinghoursparser.DateRange;
import ch.poole.openinghoursparser.DateWithOffset;
import ch.poole.openinghoursparser.Event;
import ch.poole.openinghoursparser.Holiday;
import ch.poole.openinghoursparser.OpeningHoursParseException;
import ch.poole.openinghoursparser.OpeningHoursParser;
import ch.poole.openinghoursparser.Rule;
import ch.poole.openinghoursparser.RuleModifier;
import ch.poole.openinghoursparser.TimeSpan;
import ch.poole.openinghoursparser.TokenMgrError;
import ch.poole.openinghoursparser.VariableTime;
import ch.poole.openinghoursparser.WeekDayRange;
import ch.poole.openinghoursparser.WeekRange;
import ch.poole.openinghoursparser.YearRange;
import java.io.StringReader;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hours in OpenStreetMap's notation, such as {@code Nov-Apr Mo-Fr 07:00-09:00}, on dates that are no holidays. */
@SuppressWarnings("EnumOrdinal") // The parser's weekdays and months are in the calendar's order.
public record Schedule(List<Rule> rules) {
    static final int DAY = 24 * 60;

    /** A date is compared as the number yyyymmdd. */
    private static final int YEAR = 10_000;

    /** Absent if the text is not in that notation, or has dates that move, such as Easter. */
    static Optional<Schedule> parse(String text) {
        return read(text).filter(all -> all.equals(all.withoutFeasts()));
    }

    /** As {@link #parse}, but the rules for dates that move are dropped. */
    public static Optional<Schedule> parseUsual(String text) {
        return read(text).map(Schedule::withoutFeasts);
    }

    private static Optional<Schedule> read(String text) {
        try {
            List<Rule> rules = new OpeningHoursParser(new StringReader(text)).rules(false);
            return Optional.of(new Schedule(
                            rules.stream().filter(Schedule::saysWhen).toList()))
                    .filter(read -> !read.rules.isEmpty());
        } catch (OpeningHoursParseException | TokenMgrError | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private Schedule withoutFeasts() {
        return new Schedule(rules.stream()
                .filter(rule -> dates(rule).allMatch(Schedule::isFixed))
                .toList());
    }

    private static boolean saysWhen(Rule rule) {
        return rule.isTwentyfourseven()
                || closes(rule)
                || rule.getTimes() != null
                || daysOf(rule).stream().anyMatch(Objects::nonNull);
    }

    private static List<?> daysOf(Rule rule) {
        return Arrays.asList(rule.getYears(), rule.getDates(), rule.getWeeks(), rule.getDays(), rule.getHolidays());
    }

    private static boolean isFixed(DateWithOffset date) {
        return date.getVarDate() == null
                && date.getNthWeekDay() == null
                && date.getWeekDayOffset() == null
                && date.getDayOffset() == 0;
    }

    private static Stream<DateWithOffset> dates(Rule rule) {
        return all(rule.getDates())
                .flatMap(range -> Stream.of(range.getStartDate(), range.getEndDate()))
                .filter(Objects::nonNull);
    }

    boolean namesAYear() {
        return rules.stream().anyMatch(rule -> rule.getYears() != null)
                || rules.stream().flatMap(Schedule::dates).anyMatch(date -> !date.undefinedYear());
    }

    boolean holdsInSchoolHolidays() {
        return rules.stream()
                .filter(rule -> !closes(rule))
                .flatMap(rule -> all(rule.getHolidays()))
                .anyMatch(holiday -> holiday.getType() == Holiday.Type.SH);
    }

    public boolean goesByTheSun() {
        return rules.stream()
                .flatMap(rule -> all(rule.getTimes()))
                .anyMatch(span -> span.getStartEvent() != null || span.getEndEvent() != null);
    }

    /**
     * The minutes that start on a date, which may run on past midnight. A rule replaces earlier ones, unless it is for
     * the very same days: mappers write {@code 07:00-09:00; 16:00-18:00} for both.
     */
    public BitSet minutes(LocalDate date) {
        BitSet minutes = new BitSet();
        List<?> earlier = List.of();
        for (Rule rule : rules) {
            if (!covers(rule, date) || (rule.isFallBack() && !minutes.isEmpty())) {
                continue;
            }
            if (closes(rule) ? rule.getTimes() == null : !rule.isAdditive() && !earlier.equals(daysOf(rule))) {
                minutes.clear();
            }
            if (rule.getTimes() == null) {
                minutes.set(0, DAY, !closes(rule));
            }
            all(rule.getTimes()).forEach(span -> set(minutes, span, !closes(rule)));
            earlier = daysOf(rule);
        }
        return minutes;
    }

    private static boolean closes(Rule rule) {
        RuleModifier.Modifier modifier =
                rule.getModifier() == null ? null : rule.getModifier().getModifier();
        return modifier == RuleModifier.Modifier.OFF || modifier == RuleModifier.Modifier.CLOSED;
    }

    private static void set(BitSet minutes, TimeSpan span, boolean on) {
        int start = Math.max(0, minute(span.getStart(), span.getStartEvent()));
        int end = minute(span.getEnd(), span.getEndEvent());
        if (end == TimeSpan.UNDEFINED_TIME) {
            end = span.isOpenEnded() ? DAY : start + 1;
        }
        minutes.set(start, end > start ? end : Math.max(start, end + DAY), on);
    }

    /** The sun is taken to rise at six and to set at six. */
    private static int minute(int time, @Nullable VariableTime sun) {
        if (sun == null) {
            return time;
        }
        return (sun.getEvent() == Event.DAWN || sun.getEvent() == Event.SUNRISE ? 6 : 18) * 60 + sun.getOffset();
    }

    private static boolean covers(Rule rule, LocalDate date) {
        // "PH,Su" is either, but "SH Mo" is both.
        boolean onlyHolidays = rule.getHolidays() != null
                && (rule.getDays() == null || rule.getHolidays().stream().noneMatch(Holiday::getUseAsWeekDay));
        return !onlyHolidays
                && any(rule.getYears(), years -> covers(years, date.getYear()))
                && any(rule.getDates(), dates -> covers(dates, date))
                && any(rule.getWeeks(), weeks -> covers(weeks, date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)))
                && any(rule.getDays(), days -> covers(days, date));
    }

    private static boolean covers(YearRange years, int year) {
        int last = years.isOpenEnded() ? year : Math.max(years.getStartYear(), years.getEndYear());
        return year >= years.getStartYear()
                && year <= last
                && (year - years.getStartYear()) % Math.max(1, years.getInterval()) == 0;
    }

    private static boolean covers(WeekRange weeks, int week) {
        int last = weeks.getEndWeek() == WeekRange.UNDEFINED_WEEK ? weeks.getStartWeek() : weeks.getEndWeek();
        return isInCycle(week, weeks.getStartWeek(), last)
                && (week - weeks.getStartWeek()) % Math.max(1, weeks.getInterval()) == 0;
    }

    private static boolean covers(WeekDayRange days, LocalDate shifted) {
        LocalDate date = shifted.minusDays(days.getOffset());
        int first = days.getStartDay().ordinal();
        int fromStart = (date.getDayOfMonth() + 6) / 7;
        int fromEnd = -((date.lengthOfMonth() - date.getDayOfMonth()) / 7 + 1);
        return isInCycle(
                        date.getDayOfWeek().ordinal(),
                        first,
                        days.getEndDay() == null ? first : days.getEndDay().ordinal())
                && any(
                        days.getNths(),
                        nth -> nth.getStartNth() == fromStart
                                || nth.getStartNth() == fromEnd
                                || (nth.getStartNth() > 0
                                        && nth.getStartNth() < fromStart
                                        && fromStart <= nth.getEndNth()));
    }

    private static boolean covers(DateRange dates, LocalDate date) {
        DateWithOffset start = dates.getStartDate();
        DateWithOffset end = Objects.requireNonNullElse(dates.getEndDate(), start);
        int month = start.getMonth() == null ? 1 : start.getMonth().ordinal() + 1;
        int first = 100 * month + (start.undefinedDay() ? 1 : start.getDay());
        int last = start.isOpenEnded()
                ? YEAR - 1
                : 100 * (end.getMonth() == null ? month : end.getMonth().ordinal() + 1)
                        + (end.undefinedDay() ? 31 : end.getDay());
        int day = 100 * date.getMonthValue() + date.getDayOfMonth();
        if (start.undefinedYear() && end.undefinedYear()) {
            return isInCycle(day, first, last);
        }
        int newYears = last < first ? 1 : 0;
        int firstYear = start.undefinedYear() ? end.getYear() - newYears : start.getYear();
        int lastYear = end.undefinedYear() ? firstYear + newYears : end.getYear();
        int now = YEAR * date.getYear() + day;
        return now >= YEAR * firstYear + first && (start.isOpenEnded() || now <= YEAR * lastYear + last);
    }

    private static boolean isInCycle(int value, int first, int last) {
        return first <= last ? first <= value && value <= last : first <= value || value <= last;
    }

    /** The parser gives null for a part that is left out, which then limits nothing. */
    private static <T> boolean any(@Nullable List<T> ranges, Predicate<T> covers) {
        return ranges == null || ranges.isEmpty() || ranges.stream().anyMatch(covers);
    }

    private static <T> Stream<T> all(@Nullable List<T> items) {
        return items == null ? Stream.empty() : items.stream();
    }
}
