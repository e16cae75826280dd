package org.binroute.importer.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.binroute.importer.table.Column;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.Table;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Collects records of named fields into a table, with a column for each name that any of them has. */
final class Records {
    private final Path file;
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Row.Cell> cells = new ArrayList<>();

    Records(Path file) {
        this.file = file;
    }

    void put(String heading, Row.Cell cell) {
        int index = columns.computeIfAbsent(heading, added -> new Column(added, columns.size()))
                .index();
        Table.requireWithinLimits(file, rows.size(), columns.size());
        while (cells.size() <= index) {
            cells.add(Row.Cell.EMPTY);
        }
        cells.set(index, cell);
    }

    void put(String heading, String text) {
        put(heading, Row.Cell.of(text));
    }

    void put(Geometry shape) {
        put(Table.GEOMETRY, new Row.Cell(shape.toText(), false));
    }

    /** Ends the record that the fields so far belong to. */
    void end(String place) {
        rows.add(new Row(place, List.copyOf(cells)));
        cells.clear();
        Table.requireWithinLimits(file, rows.size(), columns.size());
    }

    int size() {
        return rows.size();
    }

    Table table(@Nullable String system) {
        return new Table(file, List.copyOf(columns.values()), rows, true, system);
    }
}
