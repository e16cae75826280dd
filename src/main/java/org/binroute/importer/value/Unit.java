package org.binroute.importer.value;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A unit of waste, with its size in litres or kilograms and its spellings. */
public enum Unit {
    LITRE(1, false, "l|lt|lts|ltr|ltrs|litres?|liters?|litros?|litri"),
    CUBIC_METRE(1000, false, "m3|m³|m\\^3|cbm|cubic ?met(?:re|er)s?|kubikmeter"),
    US_GALLON(3.785411784, false, "gal|gallons?"),
    CUBIC_YARD(764.554857984, false, "yd3|yd³|yds?|cy|cu ?yd|(?:cubic ?)?yards?"),
    KILOGRAM(1, true, "kg|kgs|kilos?|kilograms?"),
    TONNE(1000, true, "t|tonnes?|tonnen"),
    POUND(0.45359237, true, "lb|lbs");

    /** A regular expression for any of them. */
    static final String ANY =
            Arrays.stream(values()).map(unit -> unit.spellings).collect(Collectors.joining("|"));

    private final double size;
    private final boolean weight;
    private final String spellings;

    Unit(double size, boolean weight, String spellings) {
        this.size = size;
        this.weight = weight;
        this.spellings = spellings;
    }

    public static Optional<Unit> named(String word) {
        return word.isEmpty()
                ? Optional.empty()
                : Arrays.stream(values())
                        .filter(unit -> word.matches("(?i)" + unit.spellings))
                        .findFirst();
    }

    /** The unit that a cell names, or else its heading. */
    public static Optional<Unit> of(String cell, String heading) {
        return named(Numbers.unit(cell)).or(() -> inHeading(heading));
    }

    /** As in "Volume (m3)", "litres" or "kg per day". Neither "t_paper" nor "yard waste" names one. */
    public static Optional<Unit> inHeading(String heading) {
        List<String> words = Words.of(heading.replaceAll("(?i)(cubic) ", "$1"));
        return words.stream()
                .skip(words.isEmpty() || words.get(0).matches("[a-z]") ? 1 : 0)
                .filter(word -> !word.equals("yard"))
                .flatMap(word -> named(word).stream())
                .findFirst();
    }

    /** Whether a bin holds only a few of it. */
    public boolean isLarge() {
        return size > 100;
    }

    public double convert(double quantity, Unit to) {
        if (weight != to.weight) {
            throw new BadValue("this is in " + this + ", but the fleet file's \"units\" are " + to
                    + ", and weights and volumes are not converted");
        }
        return this == to ? quantity : Numbers.tidy(quantity * size / to.size);
    }

    @Override
    public String toString() {
        return spellings.substring(0, spellings.indexOf('|'));
    }
}
