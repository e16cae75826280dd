package org.binroute.importer.value;

import ch.poole.openinghoursparser.DateRange;
import ch.poole.openinghoursparser.DateWithOffset;
import ch.poole.openinghoursparser.OpeningHoursParseException;
import ch.poole.openinghoursparser.OpeningHoursParser;
import ch.poole.openinghoursparser.Rule;
import ch.poole.openinghoursparser.RuleModifier;
import ch.poole.openinghoursparser.TimeSpan;
import ch.poole.openinghoursparser.TokenMgrError;
import ch.poole.openinghoursparser.VariableTime;
import ch.poole.openinghoursparser.WeekDayRange;
import java.io.StringReader;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.binroute.model.TimeWindow;
import org.jspecify.annotations.Nullable;

/**
 * Hours in OpenStreetMap's notation, such as {@code Mo-Fr 08:00-18:00; Sa 09:00-12:00}, on one day of a plan.
 *
 * @param windows empty if the place is closed
 * @param exact whether they are the whole truth
 */
public record OpeningHours(List<TimeWindow> windows, boolean exact) {
    private static final int DAY = Times.DAY;
    private static final int FEAST_DAYS = 16;
    private static final Pattern CLOSED = Pattern.compile("(?iu)geschlossen|fermée?|cerrado|chiuso|gesloten");

    /**
     * The hours of a day, or those that it has whichever of several weekdays it is.
     *
     * @param overnight whether a shift runs into the next day, whose hours then count too
     */
    public static OpeningHours read(String text, Set<DayOfWeek> planned, boolean overnight) {
        String tidy = CLOSED.matcher(text.replaceAll("(?i)\\h*\\bUhr\\b", "")).replaceAll("off");
        return parse(tidy)
                .flatMap(rules -> on(planned, rules, overnight, true))
                // A remark may follow the last time.
                .or(() -> parse(tidy.replaceFirst("(?<=\\d)\\h\\D*$", ""))
                        .flatMap(rules -> on(planned, rules, overnight, false)))
                .orElseThrow(() -> BadValue.expected("hours such as 06:00-10:00 or Mo-Fr 08:00-18:00", text));
    }

    private static Optional<List<Rule>> parse(String text) {
        try {
            return Optional.of(new OpeningHoursParser(new StringReader(text))
                    .rules(false).stream().filter(rule -> !isForHolidays(rule)).toList());
        } catch (OpeningHoursParseException | TokenMgrError | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Absent if the rules never open. */
    private static Optional<OpeningHours> on(Set<DayOfWeek> planned, List<Rule> rules, boolean overnight, boolean whole) {
        List<BitSet> week = Arrays.stream(DayOfWeek.values()).map(day -> minutes(day, rules)).filter(day -> !day.isEmpty()).toList();
        if (week.isEmpty()) {
            return Optional.empty();
        }
        List<BitSet> days = planned.stream()
                .map(day -> around(minutes(day.minus(1), rules), minutes(day, rules), minutes(day.plus(1), rules), overnight))
                .toList();
        BitSet open = days.get(0);
        if (!days.stream().allMatch(open::equals) || (open.isEmpty() && planned.size() > 1)) {
            // A day without a name is taken to lie among others like it.
            List<BitSet> own = planned.stream().map(day -> minutes(day, rules)).filter(day -> !day.isEmpty()).toList();
            BitSet usual = shared(own.isEmpty() ? week : own);
            return Optional.of(new OpeningHours(windows(around(usual, usual, usual, overnight)), false));
        }
        return Optional.of(new OpeningHours(windows(open), whole && rules.stream().allMatch(OpeningHours::isPlain)));
    }

    /** Or the longest, where they share nothing. */
    private static BitSet shared(List<BitSet> days) {
        BitSet common = (BitSet) days.get(0).clone();
        days.forEach(common::and);
        return common.isEmpty() ? Collections.max(days, Comparator.comparingInt(BitSet::cardinality)) : common;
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

    /** A later rule replaces an earlier one for its days. Of two seasons' hours, only the shared ones are safe. */
    private static BitSet minutes(DayOfWeek day, List<Rule> rules) {
        BitSet open = new BitSet();
        for (Rule rule : rules) {
            boolean closes = rule.getModifier() != null
                    && (rule.getModifier().getModifier() == RuleModifier.Modifier.OFF
                            || rule.getModifier().getModifier() == RuleModifier.Modifier.CLOSED);
            if (!covers(rule, day) || (closes && isSeasonal(rule)) || (rule.isFallBack() && !open.isEmpty())) {
                continue;
            }
            BitSet times = minutes(rule);
            if (closes) {
                open.andNot(times);
            } else if (rule.isAdditive() && !isSeasonal(rule)) {
                open.or(times);
            } else if (isSeasonal(rule) && open.intersects(times)) {
                open.and(times);
            } else if (!isSeasonal(rule) || open.isEmpty()) {
                open = times;
            }
        }
        return open;
    }

    private static BitSet minutes(Rule rule) {
        BitSet minutes = new BitSet();
        if (rule.getTimes() == null) {
            minutes.set(0, DAY);
            return minutes;
        }
        for (TimeSpan span : rule.getTimes()) {
            int start = minute(span.getStart(), span.getStartEvent());
            int end = span.isOpenEnded() && span.getEnd() == TimeSpan.UNDEFINED_TIME
                    ? DAY
                    : minute(span.getEnd(), span.getEndEvent());
            if (start >= 0 && end >= 0) {
                minutes.set(start, end <= start ? end + DAY : end);
            }
        }
        return minutes;
    }

    /** The sun is taken to rise at six and to set at six. */
    private static int minute(int time, @Nullable VariableTime event) {
        if (event == null) {
            return time;
        }
        return (event.getEvent().toString().matches("dawn|sunrise") ? 6 : 18) * 60 + event.getOffset();
    }

    private static boolean covers(Rule rule, DayOfWeek day) {
        if (rule.getDays() == null) {
            return !rule.isEmpty()
                    && (rule.getTimes() != null
                            || rule.getModifier() == null
                            || rule.getModifier().getModifier() != null);
        }
        return rule.getDays().stream().anyMatch(range -> covers(range, day));
    }

    @SuppressWarnings("EnumOrdinal")
    private static boolean covers(WeekDayRange range, DayOfWeek day) {
        int first = range.getStartDay().ordinal();
        int last = range.getEndDay() == null ? first : range.getEndDay().ordinal();
        return Math.floorMod(day.ordinal() - first, 7) <= Math.floorMod(last - first, 7);
    }

    /** "PH Mo-Fr" means holidays on those days, whereas "PH,Su" means every Sunday too. */
    private static boolean isForHolidays(Rule rule) {
        return (rule.getHolidays() != null
                        && (rule.getDays() == null
                                || rule.getHolidays().stream().anyMatch(holiday -> !holiday.getUseAsWeekDay())))
                || (rule.getDates() != null && rule.getDates().stream().allMatch(OpeningHours::isFeast));
    }

    /** A date or a few, such as "Dec 24-Jan 02" or "easter", as opposed to a season. */
    @SuppressWarnings("EnumOrdinal")
    private static boolean isFeast(DateRange range) {
        DateWithOffset first = range.getStartDate();
        DateWithOffset last = range.getEndDate();
        if (last == null) {
            return !first.isOpenEnded() && (first.getDay() > 0 || first.getVarDate() != null || first.getNth() != 0);
        }
        if (first.getMonth() == null || first.getDay() < 1 || last.getDay() < 1) {
            return first.getVarDate() != null && last.getVarDate() != null;
        }
        int months = last.getMonth() == null
                ? 0
                : last.getMonth().ordinal() - first.getMonth().ordinal();
        return Math.floorMod(31 * months + last.getDay() - first.getDay(), 12 * 31) <= FEAST_DAYS;
    }

    private static boolean isSeasonal(Rule rule) {
        return rule.getDates() != null
                || rule.getWeeks() != null
                || rule.getYears() != null
                || (rule.getDays() != null && rule.getDays().stream().anyMatch(range -> range.getNths() != null));
    }

    private static boolean isPlain(Rule rule) {
        return !isSeasonal(rule)
                && (rule.getTimes() == null
                        || rule.getTimes().stream()
                                .allMatch(span -> span.getStartEvent() == null
                                        && span.getEndEvent() == null
                                        && !span.isOpenEnded()));
    }

    private static List<TimeWindow> windows(BitSet minutes) {
        List<TimeWindow> windows = new ArrayList<>();
        for (int from = minutes.nextSetBit(0); from >= 0; from = minutes.nextSetBit(minutes.nextClearBit(from))) {
            windows.add(new TimeWindow(from, minutes.nextClearBit(from)));
        }
        return windows;
    }
}
