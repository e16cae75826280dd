package org.binroute.importer.value;

/** Reads the single values of a fleet file. */
public final class Quantities {
    private Quantities() {}

    public static double amount(String text) {
        if (text.matches("[1-9]\\d{0,2},\\d{3}")) {
            throw BadValue.expected("a number without a thousands mark, and with a point for decimals", text);
        }
        double value = Numbers.decimal(text.replace("_", ""));
        if (value < 0) {
            throw BadValue.expected("a number from 0 up", text);
        }
        return value;
    }

    public static double positive(String text) {
        double value = amount(text);
        if (value == 0) {
            throw BadValue.expected("a number above 0", text);
        }
        return value;
    }

    public static int whole(String text) {
        double value = amount(text);
        if (value != Math.rint(value) || value > Integer.MAX_VALUE) {
            throw BadValue.expected("a whole number", text);
        }
        return (int) value;
    }

    /** Written as 80% or as 0.8. */
    public static double share(String text) {
        double share = text.endsWith("%") ? amount(text.replaceFirst("\\h*%$", "")) / 100 : amount(text);
        if (share > 1) {
            throw BadValue.expected("a share such as 80% or 0.8", text);
        }
        return share;
    }

    public static double kilometresAnHour(String text) {
        return positive(text.replaceFirst("(?i)\\h*(km/?h|kph)$", ""));
    }

    public static boolean yes(String text) {
        return Words.flag(text).orElseThrow(() -> BadValue.expected("yes or no", text));
    }
}
