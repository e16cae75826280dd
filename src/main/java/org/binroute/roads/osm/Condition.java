package org.binroute.roads.osm;

import java.time.DayOfWeek;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.binroute.model.TimeWindow;

/** Whether the part after the {@code @} of a conditional tag holds for a truck, in its working hours. */
enum Condition {
    NEVER,
    SOMETIMES,
    ALWAYS;

    private static final int DAY = 24 * 60;
    private static final int WEEK = 7 * DAY;
    static final List<String> DAYS = List.of("mo", "tu", "we", "th", "fr", "sa", "su");
    private static final Pattern COMPARISON = Pattern.compile("([a-z]+)\\s*([<>]=?|=)\\s*(.+)");
    private static final Pattern SEASON = Pattern.compile("\\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\b");
    private static final Pattern YEAR = Pattern.compile("\\b\\d{4}\\b");
    private static final Pattern DAYS_OR_HOURS = Pattern.compile("\\b(mo|tu|we|th|fr|sa|su|ph|sh)\\b(?:\\s*-\\s*"
            + "(mo|tu|we|th|fr|sa|su)\\b)?|(\\d{1,2}):(\\d\\d)\\s*-\\s*(\\d{1,2}):(\\d\\d)");

    /** What cannot be known in advance, such as snow, and what is dated, such as roadworks, never holds. */
    static Condition of(String text, RoadVehicle truck) {
        Condition all = ALWAYS;
        for (String term : text.toLowerCase(Locale.ROOT).replaceAll("[()]", " ").split("\\band\\b", -1)) {
            Condition one = ofTerm(term.strip(), truck);
            all = one.compareTo(all) < 0 ? one : all;
        }
        return all;
    }

    private static Condition ofTerm(String term, RoadVehicle truck) {
        Matcher comparison = COMPARISON.matcher(term);
        if (comparison.matches()) {
            return holds(comparison.group(1), comparison.group(2), comparison.group(3), truck.size()) ? ALWAYS : NEVER;
        }
        if (term.equals("24/7")
                || Stream.of(term.split("\\s*[;,]\\s*"))
                        .anyMatch(group -> truck.exemptions().contains(group) || group.equals(truck.mode()))) {
            return ALWAYS;
        }
        if (SEASON.matcher(term).find()) {
            return YEAR.matcher(term).find() ? NEVER : SOMETIMES;
        }
        return during(minutesOfTheWeek(term), truck.hours(), truck.days());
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

    private static Condition during(BitSet minutes, TimeWindow hours, Set<DayOfWeek> days) {
        int first = (int) hours.open();
        int length = (int) Math.max(1, Math.min(DAY, hours.close() - hours.open()));
        int held = 0;
        for (DayOfWeek day : days) {
            for (int minute = 0; minute < length; minute++) {
                held += minutes.get(Math.floorMod((day.getValue() - 1) * DAY + first + minute, WEEK)) ? 1 : 0;
            }
        }
        return held == 0 ? NEVER : held == days.size() * length ? ALWAYS : SOMETIMES;
    }

    /** Reads the weekdays and times of opening hours, such as {@code Mo-Fr 06:00-11:00,19:00-22:00; Sa}. */
    private static BitSet minutesOfTheWeek(String hours) {
        BitSet minutes = new BitSet(WEEK);
        for (String rule : hours.split(";|(?<=\\d)\\s*,\\s*(?=[a-z])", -1)) {
            BitSet days = new BitSet();
            BitSet times = new BitSet();
            boolean namesDays = false;
            for (Matcher part = DAYS_OR_HOURS.matcher(rule); part.find(); ) {
                if (part.group(1) == null) {
                    int from = 60 * Integer.parseInt(part.group(3)) + Integer.parseInt(part.group(4));
                    int to = 60 * Integer.parseInt(part.group(5)) + Integer.parseInt(part.group(6));
                    times.set(from, to > from ? to : from + 1 + Math.floorMod(to - from - 1, DAY));
                } else {
                    namesDays = true;
                    addDays(days, part.group(1), part.group(2) == null ? part.group(1) : part.group(2));
                }
            }
            if (!namesDays) {
                days.set(0, DAYS.size());
            } else if (times.isEmpty()) {
                times.set(0, DAY);
            }
            boolean on = !rule.strip().endsWith("off");
            days.stream().forEach(day -> times.stream().forEach(time -> minutes.set((day * DAY + time) % WEEK, on)));
        }
        return minutes;
    }

    /** Holidays are no days of the week, and add none. */
    private static void addDays(BitSet days, String first, String last) {
        int start = DAYS.indexOf(first);
        for (int later = 0; start >= 0 && later <= Math.floorMod(DAYS.indexOf(last) - start, DAYS.size()); later++) {
            days.set((start + later) % DAYS.size());
        }
    }
}
