package org.binroute.io.bins;

import java.util.function.Function;

/** One column of a table. */
record Column(String heading, int index) {
    String text(Row row) {
        return row.cell(index).text();
    }

    /** Reads a cell, adding this column's name to any complaint about it. */
    <T> T read(Row row, Function<String, T> parser) {
        try {
            return parser.apply(text(row));
        } catch (BadValue e) {
            throw bad(e.reason());
        }
    }

    BadValue bad(String reason) {
        return new BadValue("column " + this + ": " + reason);
    }

    @Override
    public String toString() {
        return '"' + heading + '"';
    }
}
