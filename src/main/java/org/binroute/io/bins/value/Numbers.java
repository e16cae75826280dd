package org.binroute.io.bins.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.binroute.io.bins.table.Column;
import org.binroute.io.bins.table.Row;
import org.binroute.io.bins.table.Table;
import org.binroute.io.bins.table.TableOptions;
import org.binroute.io.bins.table.TableOptions.DecimalMark;
import org.jspecify.annotations.Nullable;

/** Reads the quantities of one column. Each column has its own decimal mark, since files do mix them. */
public final class Numbers {
    private static final Pattern WITH_UNIT =
            Pattern.compile("(?i)(.*?)\\h*(%|l|litres?|liters?|m3|m³|kg|t|[€$£])?", Pattern.DOTALL);
    private static final String EXPONENT = "(?:[eE][-+]?\\d{1,3})?";
    private static final Pattern WITH_POINT =
            Pattern.compile("[-+]?(?:(?:\\d+|[1-9]\\d{0,2}(?:,\\d{3}){1,5})(?:\\.\\d*)?|\\.\\d+)" + EXPONENT);
    private static final Pattern WITH_COMMA =
            Pattern.compile("[-+]?(?:(?:\\d+|[1-9]\\d{0,2}(?:\\.\\d{3}){1,5})(?:,\\d*)?|,\\d+)" + EXPONENT);
    private static final Pattern SPACED_THOUSANDS = Pattern.compile("(?<=\\d)[\\h'’](?=\\d{3}(?!\\d))");
    private static final MathContext MEANINGFUL_DIGITS = new MathContext(12);

    private final Table table;
    private final Column column;
    private final @Nullable DecimalMark mark;

    public Numbers(Table table, Column column, TableOptions options) {
        this.table = table;
        this.column = column;
        mark = options.decimal() == null ? evidentMark(table, column) : options.decimal();
        requireOneUnit();
    }

    public Column column() {
        return column;
    }

    /** The cell's quantity, which may not be negative; absent for an empty cell. */
    public Optional<Double> read(Row row) {
        String text = column.text(row);
        if (text.isEmpty() || text.equals("-")) {
            return Optional.empty();
        }
        String digits = digits(text);
        Set<DecimalMark> marks = marksThatFit(digits);
        DecimalMark known = row.cell(column.index()).typedNumber() ? DecimalMark.POINT : mark;
        if (marks.isEmpty() || (known != null && !marks.contains(known))) {
            throw column.bad(BadValue.expected("a number", text).reason());
        }
        if (known == null && marks.size() > 1 && digits.matches(".*[.,].*")) {
            if (!table.pointIsDecimal() || digits.contains(",")) {
                throw table.error(
                        row,
                        "column " + column + ": the mark in \"" + text + "\" could stand for thousands or for"
                                + " decimals; settle it with --decimal point or --decimal comma");
            }
        }
        double value = parse(digits, known == null ? marks.iterator().next() : known);
        if (value < 0 || Double.isInfinite(value)) {
            throw column.bad(BadValue.expected("a number from 0 up", text).reason());
        }
        return Optional.of(value);
    }

    /** The greatest quantity that can be read, or 0. */
    public double greatest() {
        double greatest = 0;
        for (Row row : table.rows()) {
            if (isNumber(column.text(row))) {
                greatest = Math.max(greatest, readOrZero(row));
            }
        }
        return greatest;
    }

    private double readOrZero(Row row) {
        try {
            return read(row).orElse(0.0);
        } catch (BadValue e) {
            // The row is refused, with its place, when its turn comes.
            return 0;
        }
    }

    private void requireOneUnit() {
        Set<String> units = new TreeSet<>();
        table.values(column).stream().filter(Numbers::isNumber).forEach(text -> units.add(unit(text)));
        units.remove("");
        if (units.size() > 1) {
            throw table.error("column " + column + " mixes the units " + String.join(" and ", units)
                    + "; units are not converted");
        }
    }

    private static @Nullable DecimalMark evidentMark(Table table, Column column) {
        Set<DecimalMark> evident = EnumSet.noneOf(DecimalMark.class);
        for (Row row : table.rows()) {
            Set<DecimalMark> marks = marksThatFit(digits(column.text(row)));
            if (marks.size() == 1 && !row.cell(column.index()).typedNumber()) {
                evident.addAll(marks);
            }
        }
        return evident.size() == 1 ? evident.iterator().next() : null;
    }

    private static Set<DecimalMark> marksThatFit(String digits) {
        Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
        if (WITH_POINT.matcher(digits).matches()) {
            marks.add(DecimalMark.POINT);
        }
        if (WITH_COMMA.matcher(digits).matches()) {
            marks.add(DecimalMark.COMMA);
        }
        return marks;
    }

    private static double parse(String digits, DecimalMark mark) {
        return Double.parseDouble(
                mark == DecimalMark.POINT
                        ? digits.replace(",", "")
                        : digits.replace(".", "").replace(',', '.'));
    }

    private static String digits(String text) {
        Matcher parts = WITH_UNIT.matcher(text);
        String number = Normalizer.normalize(parts.matches() ? parts.group(1) : text, Normalizer.Form.NFKC);
        return SPACED_THOUSANDS.matcher(number).replaceAll("").replace('−', '-');
    }

    private static String unit(String text) {
        Matcher parts = WITH_UNIT.matcher(text);
        String unit = parts.matches() && parts.group(2) != null ? parts.group(2).toLowerCase(Locale.ROOT) : "";
        return unit.startsWith("l") ? "l" : unit.replace('³', '3');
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

    /** Drops the noise of binary arithmetic, so that 770 × 57% is written as 438.9. */
    public static double tidy(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).round(MEANINGFUL_DIGITS).doubleValue()
                : number;
    }
}
