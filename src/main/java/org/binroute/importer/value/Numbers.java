package org.binroute.importer.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes numbers, with either decimal mark, marks for thousands and a unit. */
public final class Numbers {
    private static final Pattern UNIT =
            Pattern.compile("(?i)(?<=[\\p{Nd}.,])(?![\\d.,])\\h*+-?(%|[€$£]|" + Unit.ANY + ")\\.?$");
    private static final String EXPONENT = "(?:[eE][-+]?\\d{1,3})?";
    private static final Pattern WITH_POINT =
            Pattern.compile("[-+]?(?:(?:\\d+|[1-9]\\d{0,2}(?:,\\d{3}){1,5})(?:\\.\\d*)?|\\.\\d+)" + EXPONENT);
    private static final Pattern WITH_COMMA =
            Pattern.compile("[-+]?(?:(?:\\d+|[1-9]\\d{0,2}(?:\\.\\d{3}){1,5})(?:,\\d*)?|,\\d+)" + EXPONENT);
    private static final Pattern SPACED_THOUSANDS = Pattern.compile("(?<=\\d)[\\h'’](?=\\d{3}(?!\\d))");
    private static final Pattern BARE = Pattern.compile("[-\\d.,]*+");
    private static final MathContext MEANINGFUL_DIGITS = new MathContext(12);

    private Numbers() {}

    /** The decimal marks with which these {@link #digits} are a number. */
    public static Set<DecimalMark> marksThatFit(String digits) {
        Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
        if (WITH_POINT.matcher(digits).matches()) {
            marks.add(DecimalMark.POINT);
        }
        if (WITH_COMMA.matcher(digits).matches()) {
            marks.add(DecimalMark.COMMA);
        }
        return marks;
    }

    public static double parse(String digits, DecimalMark mark) {
        return Double.parseDouble(
                mark == DecimalMark.POINT
                        ? digits.replace(",", "")
                        : digits.replace(".", "").replace(',', '.'));
    }

    /** A quantity without its unit and its spaces. */
    public static String digits(String text) {
        if (isBare(text)) {
            return text;
        }
        Matcher unit = UNIT.matcher(text);
        String number =
                Normalizer.normalize(unit.find() ? text.substring(0, unit.start()) : text, Normalizer.Form.NFKC);
        return SPACED_THOUSANDS.matcher(number).replaceAll("").replace('−', '-');
    }

    /** Most cells of a long list are, and need no search for a unit. */
    private static boolean isBare(String text) {
        return BARE.matcher(text).matches();
    }

    /** Empty if there is none. */
    public static String unit(String text) {
        if (isBare(text)) {
            return "";
        }
        Matcher found = UNIT.matcher(text);
        String unit = found.find() ? found.group(1) : "";
        return Unit.named(unit).map(Unit::toString).orElse(unit);
    }

    public static boolean isNumber(String text) {
        return !marksThatFit(digits(text)).isEmpty();
    }

    /** Reads a number such as a coordinate, in which a single mark is always the decimal one. */
    public static double decimal(String text) {
        String digits = digits(text);
        Set<DecimalMark> marks = marksThatFit(digits);
        if (marks.isEmpty() || !unit(text).isEmpty()) {
            throw BadValue.expected("a number", text);
        }
        DecimalMark single = digits.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
        double value = parse(digits, marks.size() == 1 ? marks.iterator().next() : single);
        if (Double.isInfinite(value)) {
            throw BadValue.expected("a number", text);
        }
        return value;
    }

    public static String plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return Math.abs(stripped.scale()) > 30 ? stripped.toString() : stripped.toPlainString();
    }

    public static String plain(double number) {
        return plain(BigDecimal.valueOf(tidy(number)));
    }

    /** To three digits, for a figure that is only an estimate. */
    public static double rough(double number) {
        return BigDecimal.valueOf(number).round(new MathContext(3)).doubleValue();
    }

    /** Drops the noise of binary arithmetic, so that 770 × 57% is written as 438.9. */
    public static double tidy(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).round(MEANINGFUL_DIGITS).doubleValue()
                : number;
    }
}
