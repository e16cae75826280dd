package org.binroute.roads.osm;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lengths, weights, speeds and durations as maps write them. Any other text, such as "none", gives NaN. */
public final class Measures {
    private static final String NUMBER = "(\\d+(?:[.,]\\d+)?)";
    private static final Pattern WITH_UNIT = Pattern.compile(NUMBER + "\\h*([a-z/]*)\\.?");
    private static final Pattern THOUSANDS = Pattern.compile("(?<=\\d)[, ](?=\\d{3}\\h*(kg|lb))");
    private static final Pattern FEET_AND_INCHES =
            Pattern.compile(NUMBER + "\\h*(?:['’′]|ft|feet)\\h*(?:" + NUMBER + "\\h*(?:[\"”″]|''|in|inches)?)?");
    private static final double FOOT = 0.3048;
    private static final double POUND = 0.00045359237;
    private static final Map<String, Double> METRES =
            Map.of("", 1.0, "m", 1.0, "meter", 1.0, "meters", 1.0, "metre", 1.0, "metres", 1.0, "cm", 0.01);
    private static final Map<String, Double> TONNES = Map.of(
            "",
            1.0,
            "t",
            1.0,
            "tons",
            1.0,
            "tonnes",
            1.0,
            "kg",
            0.001,
            "lb",
            POUND,
            "lbs",
            POUND,
            "st",
            2000 * POUND,
            "lt",
            2240 * POUND);
    private static final Map<String, Double> KILOMETRES_AN_HOUR =
            Map.of("", 1.0, "km/h", 1.0, "kmh", 1.0, "kph", 1.0, "mph", 1.609344);

    private Measures() {}

    public static double metres(String text) {
        Matcher imperial = FEET_AND_INCHES.matcher(plain(text));
        if (imperial.matches()) {
            return FOOT
                    * (number(imperial.group(1)) + (imperial.group(2) == null ? 0 : number(imperial.group(2)) / 12));
        }
        return convert(plain(text), METRES);
    }

    public static double tonnes(String text) {
        return convert(THOUSANDS.matcher(plain(text)).replaceAll(""), TONNES);
    }

    public static double kilometresAnHour(String text) {
        return convert(plain(text), KILOMETRES_AN_HOUR);
    }

    /** A duration is {@code mm}, {@code hh:mm}, {@code hh:mm:ss} or as in ISO 8601. */
    static double seconds(String text) {
        try {
            return Duration.parse(plain(text)
                            .replaceFirst("^(\\d+)$", "PT$1M")
                            .replaceFirst("^(\\d+):(\\d+)$", "PT$1H$2M")
                            .replaceFirst("^(\\d+):(\\d+):(\\d+)$", "PT$1H$2M$3S"))
                    .toSeconds();
        } catch (DateTimeParseException e) {
            return Double.NaN;
        }
    }

    private static double convert(String text, Map<String, Double> units) {
        Matcher measure = WITH_UNIT.matcher(text);
        return measure.matches()
                ? number(measure.group(1)) * units.getOrDefault(measure.group(2), Double.NaN)
                : Double.NaN;
    }

    private static String plain(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }

    private static double number(String digits) {
        return Double.parseDouble(digits.replace(',', '.'));
    }
}
