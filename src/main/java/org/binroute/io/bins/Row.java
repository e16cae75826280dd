package org.binroute.io.bins;

import java.util.List;

/**
 * One record of a table.
 *
 * @param place where a person finds it in the file, such as "line 7"
 */
record Row(String place, List<Cell> cells) {
    /** A typed number comes from a workbook or JSON, and always has a decimal point. */
    record Cell(String text, boolean typedNumber) {
        static final Cell EMPTY = new Cell("", false);

        static Cell of(String text) {
            return new Cell(Words.trim(text), false);
        }
    }

    Cell cell(int index) {
        return index < cells.size() ? cells.get(index) : Cell.EMPTY;
    }

    List<String> texts() {
        return cells.stream().map(Cell::text).toList();
    }

    int filled() {
        return (int) cells.stream().filter(cell -> !cell.text().isEmpty()).count();
    }
}
