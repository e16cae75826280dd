package org.binroute.importer.table;

import java.math.BigDecimal;
import java.util.List;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.value.Words;

/**
 * One record of a table.
 *
 * @param place where a person finds it in the file, such as "line 7"
 */
public record Row(String place, List<Cell> cells) {
    /** A typed number comes from a workbook or JSON, and always has a decimal point. */
    public record Cell(String text, boolean typedNumber) {
        public static final Cell EMPTY = new Cell("", false);

        /** A formula that a program wrote and no spreadsheet has worked out yet. */
        public static final Cell UNCOMPUTED = new Cell("(formula)", false);

        public static Cell of(String text) {
            return new Cell(Words.trim(text), false);
        }

        public static Cell of(BigDecimal number) {
            return new Cell(Numbers.plain(number), true);
        }
    }

    public Cell cell(int index) {
        return index < cells.size() ? cells.get(index) : Cell.EMPTY;
    }

    public List<String> texts() {
        return cells.stream().map(Cell::text).toList();
    }

    public int filled() {
        return (int) cells.stream().filter(cell -> !cell.text().isEmpty()).count();
    }
}
