package org.binroute.importer.geo;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Numbers;

/** Reads coordinates as people write them: plain numbers or degrees and minutes, alone or two in one text. */
public final class Pairs {
    private static final Pattern SEXAGESIMAL = Pattern.compile("(?i)([NSEW-]?)\\h*([\\d.,]+)\\h*[°º]?"
            + "(?:\\h*([\\d.,]+)\\h*['′’])?(?:\\h*([\\d.,]+)\\h*(?:[\"″”]|''))?\\h*([NSEW]?)");

    /** What may part the two, surest first. The last but one finds the middle comma of {@code 48,85,2,35}. */
    private static final List<Pattern> MARKS = Stream.of(
                    "\\h*[;/|]\\h*",
                    "\\h*,\\h+|\\h+,",
                    "(?i)(?<=[\\dNSEW])\\h+(?=[-+\\d])",
                    "(?i)(?<=[\\d'′\"″°])\\h+(?=[NSEW]\\h*\\d)",
                    "(?<=\\d,\\d{1,20}),(?=-?\\d+,\\d+$)",
                    ",")
            .map(Pattern::compile)
            .toList();

    /**
     * Two coordinates in the order written.
     *
     * @param eastFirst what the letters N, S, E and W say of that order, if there are any
     */
    public record Pair(double first, double second, Optional<Boolean> eastFirst) {}

    private Pairs() {}

    public static Pair read(String text) {
        return find(text).orElseThrow(() -> BadValue.expected("a position such as 48.21, 16.37", text));
    }

    public static Optional<Pair> find(String text) {
        String bare = text.replaceAll("^[(\\[]\\h*|\\h*[)\\]]$", "");
        // "48,21" is one number with a decimal comma, not a pair.
        if (bare.matches("-?\\d+,\\d+")) {
            return Optional.empty();
        }
        for (Pattern mark : MARKS) {
            String[] halves = mark.split(bare, -1);
            if (halves.length == 2 && isOrdinate(halves[0].strip()) && isOrdinate(halves[1].strip())) {
                Optional<Boolean> eastFirst = isEastward(halves[0].strip())
                        .or(() -> isEastward(halves[1].strip()).map(east -> !east));
                return Optional.of(new Pair(ordinate(halves[0].strip()), ordinate(halves[1].strip()), eastFirst));
            }
        }
        return Optional.empty();
    }

    private static Optional<Boolean> isEastward(String ordinate) {
        Matcher parts = SEXAGESIMAL.matcher(ordinate);
        String letters = parts.matches() ? (parts.group(1) + parts.group(5)).replace("-", "") : "";
        return letters.isEmpty() ? Optional.empty() : Optional.of(letters.matches("[EWew]+"));
    }

    private static boolean isOrdinate(String text) {
        Matcher parts = SEXAGESIMAL.matcher(text);
        return Numbers.isNumber(text) || (parts.matches() && Numbers.isNumber(parts.group(2)));
    }

    /** A plain number, or degrees such as 48°12'30"N. */
    static double ordinate(String text) {
        Matcher parts = SEXAGESIMAL.matcher(text);
        if (Numbers.isNumber(text) || !parts.matches()) {
            return Numbers.decimal(text);
        }
        double degrees = Numbers.decimal(parts.group(2))
                + (parts.group(3) == null ? 0 : Numbers.decimal(parts.group(3)) / 60)
                + (parts.group(4) == null ? 0 : Numbers.decimal(parts.group(4)) / 3600);
        return (parts.group(1) + parts.group(5)).matches("[-SWsw]+") ? -degrees : degrees;
    }
}
