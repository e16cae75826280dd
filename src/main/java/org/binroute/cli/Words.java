package org.binroute.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.stream.Collectors;

/** Figures for people to read. {@code String.format} would load locale data, which a short run cannot afford. */
final class Words {
    private Words() {}

    static String decimal(double value, int places) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(places, RoundingMode.HALF_UP)
                        .toPlainString()
                : Double.toString(value);
    }

    static String seconds(Duration time) {
        return decimal(time.toMillis() / 1e3, 1) + " s";
    }

    /** For example "1 truck" or "2 trucks". */
    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Text from a file, made harmless for a terminal and kept to one line. */
    static String printable(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (Character.isISOControl(letters[i])) {
                letters[i] = '?';
            }
        }
        return new String(letters);
    }

    /** As {@link #printable}, for a message that may have several lines. */
    static String printableLines(String text) {
        return text.lines().map(Words::printable).collect(Collectors.joining(System.lineSeparator()));
    }
}
