package org.binroute.roads.osm;

import java.time.LocalDate;
import java.time.Month;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * When the part after the {@code @} of a conditional tag holds for a truck.
 *
 * @param minutes for a date, from its midnight on; they may run into the next day
 * @param doubtful whether it may also hold at times that cannot be known
 */
record Condition(Function<LocalDate, BitSet> minutes, boolean doubtful, boolean bySun) {
    private static final Pattern COMPARISON = Pattern.compile("([a-z]+)\\s*([<>]=?|=)\\s*(.+)");
    private static final Pattern ISO_DATE = Pattern.compile("\\b(\\d{4})-(0[1-9]|1[0-2])-(\\d\\d)\\b");
    private static final Pattern DATES_WITH_TIMES = Pattern.compile(
            "(\\d{4} [a-z]{3} \\d\\d?) \\d\\d?:\\d\\d\\h*-\\h*(\\d{4} [a-z]{3} \\d\\d?) \\d\\d?:\\d\\d");
    private static final Pattern OF_TIME = Pattern.compile("[\\d\"]|easter|_season");

    /** Only those round a time such as {@code (sunrise+01:00)}, at one end of a span, mean something. */
    private static final Pattern BRACKETS =
            Pattern.compile("(-\\([a-z]+[+-][\\d:]+\\)|\\([a-z]+[+-][\\d:]+\\)(?=-))|[()]");

    /** In the north. Roads that shut for the winter, or open only for the summer, go by the snow. */
    private static final Map<String, String> SEASONS = Map.of(
            "spring", "mar-may", "summer", "may-oct", "autumn", "sep-nov", "fall", "sep-nov", "winter", "nov-apr");

    private static final Condition NEVER = new Condition(date -> new BitSet(), false, false);
    private static final Condition UNKNOWN = new Condition(NEVER.minutes, true, false);
    private static final Condition ALWAYS = new Condition(date -> wholeDay(), false, false);

    /** All the terms of a condition. What cannot be foreseen, such as snow, never holds. */
    static List<Condition> terms(String text, RoadVehicle truck, boolean southern) {
        return Stream.of(BRACKETS.matcher(text.toLowerCase(Locale.ROOT))
                        .replaceAll("$1 ")
                        .split("\\band\\b", -1))
                .map(term -> of(term.strip(), truck, southern))
                .toList();
    }

    private static Condition of(String term, RoadVehicle truck, boolean southern) {
        Matcher comparison = COMPARISON.matcher(term);
        if (comparison.matches()) {
            return holds(comparison.group(1), comparison.group(2), comparison.group(3), truck.size()) ? ALWAYS : NEVER;
        }
        if (words(term)
                .anyMatch(group ->
                        truck.exemptions().contains(group) || truck.modes().contains(group))) {
            return ALWAYS;
        }
        return ofTime(term, truck.time(), southern).orElse(OF_TIME.matcher(term).find() ? UNKNOWN : NEVER);
    }

    /** Absent unless the text names hours, dates or seasons. */
    static Optional<Condition> ofTime(String text, WorkingTime time, boolean southern) {
        String term = text.toLowerCase(Locale.ROOT).strip();
        if (!term.isEmpty() && words(term).allMatch(SEASONS::containsKey)) {
            return Schedule.parse(String.join(",", words(term).map(SEASONS::get).toList()))
                    .map(months ->
                            new Condition(date -> months.minutes(date.plusMonths(southern ? 6 : 0)), false, false));
        }
        return Schedule.parse(tidy(term))
                .map(schedule -> new Condition(
                        schedule.namesAYear() ? date -> schedule.minutes(time.forRoadworks(date)) : schedule::minutes,
                        schedule.holdsInSchoolHolidays(),
                        schedule.goesByTheSun()));
    }

    /** Mappers also write dates as in ISO 8601, and the hour at which roadworks start and end. */
    private static String tidy(String term) {
        String named = ISO_DATE.matcher(term).replaceAll(date -> {
            String month = Month.of(Integer.parseInt(date.group(2))).name().toLowerCase(Locale.ROOT);
            return "$1 " + month.substring(0, 3) + " $3";
        });
        return DATES_WITH_TIMES.matcher(named).replaceAll("$1-$2");
    }

    private static Stream<String> words(String term) {
        return Stream.of(term.split("\\s*[;,]\\s*", -1));
    }

    private static BitSet wholeDay() {
        BitSet minutes = new BitSet();
        minutes.set(0, Schedule.DAY);
        return minutes;
    }

    private static boolean holds(String property, String operator, String limit, RoadVehicle.Size size) {
        double excess =
                switch (property) {
                    case "weight", "weightrating", "maxweight", "maxweightrating" ->
                        size.weight() - Measures.tonnes(limit);
                    case "axleload" -> size.axleLoad() - Measures.tonnes(limit);
                    case "height" -> size.height() - Measures.metres(limit);
                    case "width" -> size.width() - Measures.metres(limit);
                    case "length" -> size.length() - Measures.metres(limit);
                    default -> Double.NaN;
                };
        return (excess > 0 && operator.contains(">"))
                || (excess < 0 && operator.contains("<"))
                || (excess == 0 && operator.contains("="));
    }
}
