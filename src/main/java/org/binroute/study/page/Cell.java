package org.binroute.study.page;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.binroute.report.text.Formulas;

/** One entry of a {@link Table}. A number is told from text, so that only text is guarded against formulas. */
public final class Cell {
    /** No value: a dash for readers, nothing in CSV. */
    public static final Cell MISSING = new Cell("", true);

    private final String text;
    private final boolean numeric;

    private Cell(String text, boolean numeric) {
        this.text = text;
        this.numeric = numeric;
    }

    public static Cell text(String text) {
        return new Cell(text, false);
    }

    public static Cell number(long value) {
        return new Cell(Long.toString(value), true);
    }

    /** A rounded number, or {@link #MISSING} if it is not finite. */
    public static Cell number(double value, int decimals) {
        return Double.isFinite(value) ? new Cell(round(value, decimals).toPlainString(), true) : MISSING;
    }

    /** A rounded difference, with a plus sign when it is above zero. */
    public static Cell change(double value, int decimals) {
        Cell plain = number(value, decimals);
        return Double.isFinite(value) && round(value, decimals).signum() > 0 ? new Cell("+" + plain.text, true) : plain;
    }

    private static BigDecimal round(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    boolean isNumeric() {
        return numeric;
    }

    String forSpreadsheet() {
        return numeric ? text : Formulas.disarm(text);
    }

    /** The cell on one line, without the control characters that a terminal would obey. */
    @Override
    public String toString() {
        return numeric && text.isEmpty() ? "-" : text.replaceAll("\\p{Cc}", " ");
    }
}
