package org.binroute.importer;

import java.util.List;
import java.util.Map;
import org.binroute.importer.table.Column;
import org.binroute.importer.table.Columns;
import org.binroute.importer.table.Table;

/**
 * How a bin list was read, for a page to show.
 *
 * @param meaningByHeading for each column that is used, the name of its role, or else the waste type that it holds
 * @param firstRows a cell for each heading
 */
public record Reading(
        List<String> headings, Map<String, String> meaningByHeading, List<List<String>> firstRows, int rows) {
    private static final int ROWS_SHOWN = 10;

    static Reading of(Columns columns) {
        Table table = columns.table();
        return new Reading(
                table.columns().stream().map(Column::heading).toList(),
                columns.meanings(),
                table.rows().stream()
                        .limit(ROWS_SHOWN)
                        .map(row -> table.columns().stream()
                                .map(column -> column.text(row))
                                .toList())
                        .toList(),
                table.rows().size());
    }
}
