package org.binroute.importer.value;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Compares what people type, whatever its case, accents, spacing and punctuation. */
public final class Words {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern BLANK_ENDS =
            Pattern.compile("^[\\s\\h\\u200B]++|(?<![\\s\\h\\u200B])[\\s\\h\\u200B]++$");
    private static final Pattern LIST_MARKS = Pattern.compile("[,;|+\\n]");
    private static final Set<String> YES =
            Set.of("1", "y", "yes", "true", "x", "ja", "j", "oui", "si", "sim", "wahr", "vrai", "verdadero", "vero");
    private static final Set<String> NO =
            Set.of("", "0", "n", "no", "false", "nein", "non", "nee", "nao", "falsch", "faux", "falso");
    private static final Predicate<String> IS_UNIT = Pattern.compile(
                    Unit.ANY + "|pct|percent|s|sec|seconds|min|minutes|deg|dd|wgs84")
            .asMatchPredicate();

    private Words() {}

    public static String trim(String text) {
        return BLANK_ENDS
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll("");
    }

    public static String oneLine(String text) {
        return text.replaceAll("[\\h\\p{Cc}]+", " ").strip();
    }

    /** The words of a text, in plain lower case. */
    public static List<String> of(String text) {
        String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss");
        return GAPS.splitAsStream(plain).filter(word -> !word.isEmpty()).toList();
    }

    /** Equal for two spellings of one name. */
    public static String key(String text) {
        return String.join("", of(text));
    }

    /** The words of a heading that carry its meaning: "Capacity (l)" and "data.capacity" both give "capacity". */
    public static List<String> ofHeading(String heading) {
        List<String> words =
                of(heading.replaceFirst("^(?:\\w+\\.)+(?=\\w{2})", "").replaceAll("(?i)(cubic) ", "$1"));
        int last = words.size() - 1;
        if (last > 1 && words.get(last - 1).equals("in") && IS_UNIT.test(words.get(last))) {
            return words.subList(0, last - 1);
        }
        return last > 0 && IS_UNIT.test(words.get(last)) ? words.subList(0, last) : words;
    }

    /** The items of a list written in one cell. */
    public static List<String> items(String cell) {
        return LIST_MARKS
                .splitAsStream(cell)
                .map(Words::trim)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** Reads yes or no; an empty cell is no. */
    public static Optional<Boolean> flag(String cell) {
        String word = cell.matches("[01][.,]0+") ? cell.substring(0, 1) : key(cell);
        if (YES.contains(word) || cell.matches("[✓✔]")) {
            return Optional.of(true);
        }
        return NO.contains(word) && (!word.isEmpty() || cell.matches("-?")) ? Optional.of(false) : Optional.empty();
    }
}
