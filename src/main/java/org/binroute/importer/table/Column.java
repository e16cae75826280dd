package org.binroute.importer.table;

import java.util.Optional;
import java.util.function.Function;
import org.binroute.importer.value.BadValue;

/** One column of a table. */
public record Column(String heading, int index) {
    public String text(Row row) {
        return row.cell(index).text();
    }

    public boolean isUncomputed(Row row) {
        return row.cell(index).equals(Row.Cell.UNCOMPUTED);
    }

    /** Reads a cell, adding this column's name to any complaint about it. */
    public <T> T read(Row row, Function<String, T> parser) {
        try {
            return parser.apply(text(row));
        } catch (BadValue e) {
            throw bad(e.reason());
        }
    }

    /** As {@link #read}, but absent for an empty cell. */
    public <T> Optional<T> readFilled(Row row, Function<String, T> parser) {
        return text(row).isEmpty() ? Optional.empty() : Optional.of(read(row, parser));
    }

    public BadValue bad(String reason) {
        return new BadValue("column " + this + ": " + reason);
    }

    @Override
    public String toString() {
        return '"' + heading + '"';
    }
}
