package org.binroute.io.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.binroute.model.InputException;
import org.binroute.model.Limits;

/** One line of a benchmark file, as words between white space. Its errors name file and line. */
public final class Line {
    private final Path file;
    private final int number;
    private final String text;
    private final List<String> words = new ArrayList<>();

    public Line(Path file, int number, String text) {
        this.file = file;
        this.number = number;
        this.text = text;
        int from = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || text.charAt(i) <= ' ' || Character.isSpaceChar(text.charAt(i))) {
                if (i > from) {
                    words.add(text.substring(from, i));
                }
                from = i + 1;
            }
        }
    }

    /** The keyword that the line starts with, in upper case; empty if it starts with anything else. */
    public String key() {
        return words.get(0).substring(0, keyLength()).toUpperCase(Locale.ROOT);
    }

    private int keyLength() {
        String word = words.get(0);
        int length = 0;
        while (length < word.length() && (Character.isLetter(word.charAt(length)) || word.charAt(length) == '_')) {
            length++;
        }
        return length;
    }

    /** What follows the first colon or, without one, the keyword. */
    public Line values() {
        int colon = text.indexOf(':');
        return new Line(
                file, number, text.substring(colon >= 0 ? colon + 1 : text.indexOf(words.get(0)) + keyLength()));
    }

    /** Other words whose errors name this line. */
    public Line withText(String other) {
        return new Line(file, number, other);
    }

    /** The first word, which must not be among the ids seen, and joins them. */
    public String newId(Set<String> seen) {
        if (!seen.add(words.get(0))) {
            throw error("the id " + Excerpt.of(words.get(0)) + " is used twice");
        }
        return words.get(0);
    }

    public String text() {
        return text;
    }

    public int size() {
        return words.size();
    }

    public String word(int index) {
        return words.get(index);
    }

    public boolean startsWithNumber() {
        char first = words.get(0).charAt(0);
        return (first >= '0' && first <= '9') || first == '-' || first == '+' || first == '.';
    }

    /** Demands exactly the values that {@code layout} names. */
    public void requireSize(int size, String layout) {
        if (words.size() != size) {
            throw error("expected " + size + (size == 1 ? " value (" : " values (") + layout + "), but found "
                    + words.size());
        }
    }

    public double number(int index, String what) {
        double value = sum(index, what);
        if (Math.abs(value) > Limits.MAX_MAGNITUDE) {
            throw error(what + " is " + Excerpt.of(words.get(index)) + ", beyond the limit of 1e12");
        }
        return value;
    }

    /** A number of any size, since a sum may pass the limit that its terms keep. */
    public double sum(int index, String what) {
        if (index >= words.size()) {
            throw error(what + " is missing");
        }
        String word = words.get(index);
        double value = parse(word);
        if (!Double.isFinite(value)) {
            String hint = word.indexOf(',') < 0 ? "" : "; write decimals with a point, and no thousands separator";
            throw error(what + " must be a number, but is \"" + Excerpt.of(word) + "\"" + hint);
        }
        return value;
    }

    public double amount(int index, String what) {
        double value = number(index, what);
        if (value < 0) {
            throw error(what + " must not be negative, but is " + Excerpt.of(words.get(index)));
        }
        return value;
    }

    public int count(int index, String what) {
        amount(index, what);
        return integer(index, what);
    }

    public int integer(int index, String what) {
        double value = number(index, what);
        if (value != (int) value) {
            throw error(what + " must be a whole number up to 2147483647, but is " + Excerpt.of(words.get(index)));
        }
        return (int) value;
    }

    /** NaN unless it is a plain decimal: Java alone would also take "1f" or "0x1p3". */
    private static double parse(String word) {
        for (int i = 0; i < word.length(); i++) {
            if ("0123456789.-+eE".indexOf(word.charAt(i)) < 0) {
                return Double.NaN;
            }
        }
        try {
            return Double.parseDouble(word);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    public InputException error(String cause) {
        return new InputException(file, number, cause);
    }
}
