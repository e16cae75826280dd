package org.binroute.importer.value;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The days of the week in one language. A column has one, since "Ma" is Monday in Dutch and Tuesday in French. */
public final class Weekdays {
    public static final Weekdays ENGLISH = new Weekdays("en");

    private static final List<Weekdays> LANGUAGES = Stream.of(
                    "en", "de", "fr", "es", "it", "nl", "pt", "ca", "pl", "cs", "sv", "da", "fi")
            .map(Weekdays::new)
            .toList();
    private static final Pattern RANGE_MARK = Pattern.compile("(?i)\\h*[-–—]\\h*|\\h+(?:to|bis|au|a|al|t/m)\\h+");
    private static final Pattern FILLER = Pattern.compile("(?i)-feira|\\b(?:and|und|et|y|e|en|every)\\b");
    private static final Pattern DAILY = Pattern.compile("daily|everyday|taglich|quotidien|diario");

    private final List<String> names;

    private Weekdays(String language) {
        names = Arrays.stream(DayOfWeek.values())
                .map(day -> Words.key(day.getDisplayName(TextStyle.FULL_STANDALONE, Locale.forLanguageTag(language))))
                .toList();
    }

    /** The language in which most of these cells name days, if any cell does. */
    public static Optional<Weekdays> ofMost(Collection<String> cells) {
        Weekdays best = Collections.max(LANGUAGES, Comparator.comparingLong(language -> language.count(cells)));
        return best.count(cells) > 0 ? Optional.of(best) : Optional.empty();
    }

    private long count(Collection<String> cells) {
        return cells.stream()
                .distinct()
                .limit(200)
                .filter(cell -> find(cell).isPresent())
                .count();
    }

    /** Reads "Mon", "Tuesdays and Fridays", "Mo-Fr" or "daily". */
    public Optional<Set<DayOfWeek>> find(String text) {
        if (isDaily(text)) {
            return Optional.of(EnumSet.allOf(DayOfWeek.class));
        }
        Set<DayOfWeek> days = new LinkedHashSet<>();
        String marked = RANGE_MARK
                .matcher(FILLER.matcher(text).replaceAll(" ").replace(".", " "))
                .replaceAll("-");
        for (String item : marked.strip().split("[\\s,;/|+&]+", 0)) {
            List<DayOfWeek> ends = Arrays.stream(item.split("-", -1))
                    .map(this::day)
                    .flatMap(Optional::stream)
                    .toList();
            if (ends.size() != item.split("-", -1).length) {
                return Optional.empty();
            }
            // Three days with dashes between them are a list.
            for (DayOfWeek day = ends.get(0); ends.size() == 2 && day != ends.get(1); day = day.plus(1)) {
                days.add(day);
            }
            days.addAll(ends);
        }
        return Optional.of(days).filter(found -> !found.isEmpty());
    }

    public static boolean isDaily(String text) {
        return DAILY.matcher(Words.key(text)).matches();
    }

    /** One day, by its name, its plural or its first letters. */
    public Optional<DayOfWeek> day(String word) {
        String key = Words.key(word);
        List<DayOfWeek> fitting = Arrays.stream(DayOfWeek.values())
                .filter(day -> {
                    String name = names.get(day.getValue() - 1);
                    return key.length() >= 2 && (name.startsWith(key) || key.equals(name + "s"));
                })
                .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    /** Such as "Mon, Tue". */
    public static String text(Collection<DayOfWeek> days) {
        return days.stream()
                .map(day -> day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
                .collect(Collectors.joining(", "));
    }
}
