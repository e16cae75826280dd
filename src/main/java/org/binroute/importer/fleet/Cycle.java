package org.binroute.importer.fleet;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Weekdays;
import org.binroute.importer.value.Words;
import org.binroute.io.yaml.YamlNode;
import org.binroute.model.InputException;
import org.binroute.model.Limits;
import org.jspecify.annotations.Nullable;

/** The days that a fleet file plans, and the reading of any text that names some of them. */
public final class Cycle {
    private static final int WEEK = 7;
    private static final int WORKING_WEEK = 5;
    private static final Pattern RATE = Pattern.compile(
            "(\\d{1,3}) ?(?:x|times?|mal)? ?(?:(?:per|a|pro|par) )?(week|weekly|wk|woche|semaine|semana|fortnight)?");
    private static final Pattern EVERY = Pattern.compile("every (\\d{1,2}) (day|week)s?");
    private static final String WEEK_WORD = "(?:week|wk|woche|semaine|semana|w)\\.?\\h*";

    /** Which week of the cycle is meant, as in "Tuesday 2", "Tue (week B)" or "W1 Tuesday". */
    private static final Pattern WEEK_MARK =
            Pattern.compile("(?i)[\\h(_/:-]*+(?:(?:\\b" + WEEK_WORD + ")?(?<!\\d)([1-4])(?!\\d|st|nd|rd|th\\b)|\\b(?:"
                    + WEEK_WORD + "([a-d])\\b|([a-d])(?=\\)?$)))[\\h)_/:-]*");

    private static final Map<String, String> PHRASES = Map.of(
            "weekly",
            "1 week",
            "wochentlich",
            "1 week",
            "hebdomadaire",
            "1 week",
            "semanal",
            "1 week",
            "fortnightly",
            "1 fortnight",
            "every other week",
            "1 fortnight",
            "never",
            "0");

    private final List<String> names;

    /** For each day, where all are named after days of the week; else empty. */
    private final List<DayOfWeek> weekdays;

    private final List<Weekdays> languages;
    private final Set<Integer> working = new TreeSet<>();

    /** The weekdays on which some truck works, in this plan or after it. */
    private final Set<DayOfWeek> served = EnumSet.noneOf(DayOfWeek.class);

    /** @param instead the days to plan, if not the file's own */
    Cycle(YamlNode fleet, @Nullable String instead) {
        List<String> own = fleet.field("days", Cycle::names).orElse(List.of());
        try {
            names = instead == null ? own : names(instead);
        } catch (BadValue e) {
            throw new InputException("--days: " + e.reason(), e);
        }
        Weekdays language = Weekdays.ofMost(names).orElse(Weekdays.ENGLISH);
        List<DayOfWeek> named = names.stream()
                .flatMap(name -> language.day(name.replaceAll("\\d", "")).stream())
                .toList();
        weekdays = named.size() == names.size() ? named : List.of();
        languages = List.of(language, Weekdays.ENGLISH);
        // Fewer days than a working week are those of one plan, and say nothing of the days after it.
        Set<DayOfWeek> usual = weekdaysIn(String.join(",", own))
                .filter(days -> days.size() >= WORKING_WEEK)
                .orElse(EnumSet.allOf(DayOfWeek.class));
        for (YamlNode truck : fleet.require("trucks").items()) {
            working.addAll(
                    truck.field("days", this::plannedAmong).orElse(all().boxed().toList()));
            served.addAll(
                    truck.field("days", this::weekdaysIn).flatMap(days -> days).orElse(usual));
        }
        if (isGiven() && working.isEmpty()) {
            throw fleet.require("trucks").error("none works on " + String.join(", ", names));
        }
    }

    private IntStream all() {
        return IntStream.range(0, names.size());
    }

    private Optional<Set<DayOfWeek>> weekdaysIn(String text) {
        return languages.stream()
                .flatMap(language -> language.find(withoutWeeks(text)).stream())
                .findFirst();
    }

    /** As {@link #days}, but the text may also name weekdays that are not planned. */
    List<Integer> plannedAmong(String text) {
        return weekdaysIn(text)
                .filter(named -> !weekdays.isEmpty() && !weekdays.containsAll(named))
                .map(named -> all().filter(day -> named.contains(weekdays.get(day)))
                        .boxed()
                        .toList())
                .orElseGet(() -> days(text));
    }

    /** From the last day of the plan to the next on which trucks work. */
    public int daysToNextRound() {
        return weekdays.isEmpty()
                ? 1 + working.stream().findFirst().orElse(0)
                : IntStream.rangeClosed(1, WEEK)
                        .filter(wait -> served.contains(
                                weekdays.get(weekdays.size() - 1).plus(wait)))
                        .findFirst()
                        .orElse(1);
    }

    /** A range such as "Mon-Sun" stands for its days. */
    private static List<String> names(String text) {
        List<String> names = new ArrayList<>();
        for (String item : Words.items(text)) {
            List<DayOfWeek> ends = Arrays.stream(item.split("[-–]", -1))
                    .flatMap(end -> Weekdays.ENGLISH.day(end).stream())
                    .toList();
            if (ends.size() == 2) {
                IntStream.rangeClosed(
                                0,
                                Math.floorMod(
                                        ends.get(1).getValue() - ends.get(0).getValue(), WEEK))
                        .forEach(step ->
                                names.add(Weekdays.text(List.of(ends.get(0).plus(step)))));
            } else if (item.matches("\\p{L}+\\h*[-–]\\h*\\p{L}+|\\d+\\h*[-–]\\h*\\d+")) {
                throw BadValue.expected("Mon-Sun, or a list of all the days", item);
            } else {
                names.add(item);
            }
        }
        if (names.size() > Limits.MAX_DAYS
                || names.stream().map(Words::key).distinct().count() < names.size()
                || (names.size() == 1 && names.get(0).matches("\\d+"))) {
            throw BadValue.expected(
                    "up to " + Limits.MAX_DAYS + " different names of days, such as Mon-Sun or [Mon1, Tue1, ...]",
                    text);
        }
        return names;
    }

    /** Empty for a plan of one day. */
    public List<String> names() {
        return names;
    }

    public List<String> names(Collection<Integer> days) {
        return days.stream().map(names::get).toList();
    }

    public boolean isGiven() {
        return !names.isEmpty();
    }

    /** Whether it is made of weekdays, but not of whole weeks. */
    public boolean skipsDays() {
        return weekdays.size() > 1 && weekdays.size() % WEEK != 0;
    }

    /** The days whose opening hours count. */
    public Set<DayOfWeek> workingWeekdays() {
        return weekdays.isEmpty() || working.isEmpty()
                ? EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY)
                : EnumSet.copyOf(working.stream().map(weekdays::get).toList());
    }

    /** The days on which trucks work, each with the weekdays that it may be. A plan without days has one, called "". */
    Map<String, Set<DayOfWeek>> workingDays() {
        Map<String, Set<DayOfWeek>> days = new LinkedHashMap<>();
        working.forEach(day -> days.put(names.get(day), weekdays(List.of(names.get(day)))));
        return isGiven() ? days : Map.of("", workingWeekdays());
    }

    /** The weekdays of a truck's days; those of the whole fleet if it names none. */
    public Set<DayOfWeek> weekdays(List<String> days) {
        return weekdays.isEmpty() || days.isEmpty()
                ? workingWeekdays()
                : days.stream().map(day -> weekdays.get(names.indexOf(day))).collect(Collectors.toSet());
    }

    public List<Integer> days(String text) {
        return days(text, languages.get(0));
    }

    /** The days that a text names, in its order. In a cycle of several weeks, "Mon" is every Monday. */
    public List<Integer> days(String text, Weekdays language) {
        if (!isGiven()) {
            throw new BadValue("this names days, so the fleet file needs \"days: Mon-Sun\"");
        }
        // One "week 2" in a cell holds for all its days.
        boolean shared = WEEK_MARK.matcher(text).results().count() == 1
                && Pattern.compile("(?i)\\b" + WEEK_WORD + "[1-4a-d]\\b")
                        .matcher(text)
                        .find()
                && hasWeeks();
        return (shared ? List.of(text) : Words.items(text))
                .stream()
                        .flatMap(item -> item(item, language).stream())
                        .distinct()
                        .toList();
    }

    /** Whether it is made of several weeks. */
    public boolean hasWeeks() {
        return Set.copyOf(weekdays).size() < weekdays.size();
    }

    /** A cell's days without the numbers of their weeks. */
    public static String withoutWeeks(String text) {
        return WEEK_MARK.matcher(text).replaceAll(" ").replaceAll("^[ ,]+|[ ,]+$", "");
    }

    /** Those of these days that lie in the weeks that a cell names, such as "2", "B" or "1, 3". */
    public List<Integer> inWeeks(List<Integer> days, String text) {
        Set<Integer> weeks = WEEK_MARK.matcher(text).results().map(Cycle::week).collect(Collectors.toSet());
        List<Integer> kept =
                days.stream().filter(day -> weeks.contains(weekOf(day))).toList();
        if (kept.isEmpty() && !days.isEmpty()) {
            throw BadValue.expected("a week of the cycle, such as 1 or A", text);
        }
        return kept;
    }

    private static int week(MatchResult mark) {
        String letter = mark.group(2) == null ? mark.group(3) : mark.group(2);
        return letter == null ? Integer.parseInt(mark.group(1)) : Character.toLowerCase(letter.charAt(0)) - 'a' + 1;
    }

    /** The number in the day's name, or else which of its weekday it is. */
    private int weekOf(int day) {
        String digits = names.get(day).replaceAll("\\D", "");
        return digits.length() == 1
                ? Integer.parseInt(digits)
                : Collections.frequency(weekdays.subList(0, day + 1), weekdays.get(day));
    }

    private List<Integer> item(String item, Weekdays language) {
        for (int day = 0; day < names.size(); day++) {
            if (Words.key(names.get(day)).equals(Words.key(item))) {
                return List.of(day);
            }
        }
        boolean marked = hasWeeks() && WEEK_MARK.matcher(item).results().count() == 1;
        List<Integer> days = Stream.concat(Stream.of(language), languages.stream())
                .flatMap(each -> each.find(marked ? withoutWeeks(item) : item).stream())
                .findFirst()
                .filter(named -> weekdays.containsAll(named) || named.size() == WEEK)
                .stream()
                .flatMap(Set::stream)
                .flatMap(weekday -> IntStream.range(0, weekdays.size())
                        .filter(day -> weekdays.get(day) == weekday)
                        .boxed())
                .toList();
        if (days.isEmpty()) {
            throw BadValue.expected("days among " + String.join(", ", names), item);
        }
        return marked ? inWeeks(days, item) : days;
    }

    /** Reads "Mon+Thu or Tue+Fri"; bars and semicolons also part the choices. */
    public List<List<String>> patterns(String text, Weekdays language) {
        return Arrays.stream(text.split("(?i)[|;\\n]|\\bor\\b", 0))
                .filter(choice -> !choice.isBlank())
                .map(choice -> names(new TreeSet<>(days(choice, language))))
                .toList();
    }

    /** Visits in one cycle, from a bare number or from "twice a week", "3/week", "every 2 weeks" or "daily". */
    public int visits(String text, boolean bareIsWeekly) {
        String words = String.join(" ", Words.of(text.replaceFirst("^(\\d+)[.,]0+$", "$1")));
        words = PHRASES.getOrDefault(words, words).replaceFirst("^once", "1").replaceFirst("^twice", "2");
        if (Weekdays.isDaily(words)) {
            return working.size();
        }
        Matcher rate = RATE.matcher(words);
        Matcher every = EVERY.matcher(words);
        int length = Math.max(1, names.size());
        double visits;
        if (every.matches()) {
            visits = length
                    / (Double.parseDouble(every.group(1)) * (every.group(2).equals("week") ? WEEK : 1));
        } else if (rate.matches() && !text.startsWith("-")) {
            boolean weekly = rate.group(2) != null || bareIsWeekly;
            // A cycle of Monday to Friday is a week too.
            double weeks = Math.ceil(length / (double) WEEK) / ("fortnight".equals(rate.group(2)) ? 2 : 1);
            visits = Integer.parseInt(rate.group(1)) * (weekly ? weeks : 1);
        } else {
            throw BadValue.expected("a number of visits, or words such as \"twice a week\"", text);
        }
        if (visits != Math.rint(visits) || visits > length) {
            throw new BadValue('"' + text + "\" does not fit the cycle of " + Notes.count(length, "day")
                    + " under \"days\" in the fleet file, with at most one visit a day");
        }
        return (int) visits;
    }
}
