package org.binroute.importer.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.DecimalMark;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.value.Unit;
import org.jspecify.annotations.Nullable;

/** Reads the quantities of one column. Each column has its own decimal mark, since files do mix them. */
public final class NumberColumn {
    public static final double MAX_SHARE = 2;

    private final Table table;
    private final Column column;
    private final @Nullable DecimalMark mark;
    private final boolean pointIsDecimal;

    public NumberColumn(Table table, Column column, TableOptions options) {
        this.table = table;
        this.column = column;
        mark = options.decimal() == null ? evidentMark(table, column) : options.decimal();
        pointIsDecimal = table.pointIsDecimal() && !looksGrouped();
    }

    public Column column() {
        return column;
    }

    /** The cell's quantity, which may not be negative; absent for an empty cell. */
    public Optional<Double> read(Row row) {
        Optional<Double> value = signed(row);
        if (value.filter(found -> found < 0 || Double.isInfinite(found)).isPresent()) {
            throw column.bad(
                    BadValue.expected("a number from 0 up", column.text(row)).reason());
        }
        return value;
    }

    Optional<Double> signed(Row row) {
        String text = column.text(row);
        if (text.isEmpty() || text.equals("-")) {
            return Optional.empty();
        }
        String digits = Numbers.digits(text);
        Set<DecimalMark> marks = Numbers.marksThatFit(digits);
        DecimalMark known = row.cell(column.index()).typedNumber() ? DecimalMark.POINT : mark;
        if (marks.isEmpty() || (known != null && !marks.contains(known))) {
            throw column.bad(BadValue.expected("a number", text).reason());
        }
        if (known == null && marks.size() > 1 && digits.matches(".*[.,].*")) {
            if (!pointIsDecimal || digits.contains(",")) {
                throw table.error(
                        row,
                        "column " + column + ": the mark in \"" + text + "\" could stand for thousands or for"
                                + " decimals; settle it with --decimal point or --decimal comma");
            }
        }
        return Optional.of(
                Numbers.parse(digits, known == null ? marks.iterator().next() : known));
    }

    /** The greatest quantity that can be read, or 0. */
    public double greatest() {
        double greatest = 0;
        for (Row row : table.rows()) {
            if (Numbers.isNumber(column.text(row))) {
                greatest = Math.max(greatest, readOrZero(row));
            }
        }
        return greatest;
    }

    /** Whether its bare shares are percentages. Sensors do report a heap above the rim, but not a second bin's worth. */
    public boolean holdsPercentages() {
        return greatest() > MAX_SHARE || column.heading().contains("%");
    }

    private double readOrZero(Row row) {
        try {
            return read(row).orElse(0.0);
        } catch (BadValue e) {
            // The row is refused, with its place, when its turn comes.
            return 0;
        }
    }

    /** A program writes 1.125 or 240.000, but it is people who write 1.100 beside 240, or 1.125 l. */
    private boolean looksGrouped() {
        List<String> cells = table.values(column);
        boolean whole = cells.stream().map(Numbers::digits).anyMatch(digits -> digits.matches("\\d{2,}"));
        return cells.stream()
                .filter(text -> Numbers.digits(text).matches("[1-9]\\d{0,2}\\.\\d{3}"))
                .anyMatch(text -> (whole && Numbers.digits(text).endsWith("0"))
                        || Unit.of(text, column.heading()).equals(Optional.of(Unit.LITRE))
                        || Unit.named(Numbers.unit(text)).equals(Optional.of(Unit.KILOGRAM)));
    }

    private static @Nullable DecimalMark evidentMark(Table table, Column column) {
        Set<DecimalMark> evident = EnumSet.noneOf(DecimalMark.class);
        for (Row row : table.rows()) {
            Set<DecimalMark> marks = Numbers.marksThatFit(Numbers.digits(column.text(row)));
            if (marks.size() == 1 && !row.cell(column.index()).typedNumber()) {
                evident.addAll(marks);
            }
        }
        return evident.size() == 1 ? evident.iterator().next() : null;
    }
}
