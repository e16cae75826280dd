package org.binroute.importer.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.binroute.importer.value.Words;
import org.binroute.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Rows of text under headings, whatever format they came in.
 *
 * @param pointIsDecimal whether the format alone says that 1.250 is a little over one
 * @param system the coordinate system that the file itself declares, as {@code EPSG:25832} or as well-known text
 */
public record Table(
        Path file,
        List<Column> columns,
        List<Row> rows,
        boolean pointIsDecimal,
        @Nullable String system) {
    /** The heading under which the formats of maps give each feature's shape. */
    public static final String GEOMETRY = "geometry";

    public static final int MAX_ROWS = 200_000;
    public static final int MAX_COLUMNS = 1_000;

    public static void requireWithinLimits(Path file, int rows, int columns) {
        if (rows > MAX_ROWS || columns > MAX_COLUMNS) {
            throw new InputException(
                    file + ": too large; the limit is " + MAX_ROWS + " rows and " + MAX_COLUMNS + " columns");
        }
    }

    /** The column that a user names. */
    public Column column(String heading) {
        return find(heading).orElseThrow(() -> error("no column \"" + heading + "\"; the columns are " + headings()));
    }

    public Optional<Column> find(String heading) {
        String key = Words.key(heading);
        return columns.stream()
                .filter(column -> column.heading().equals(heading))
                .findFirst()
                .or(() -> columns.stream()
                        .filter(column -> Words.key(column.heading()).equals(key))
                        .findFirst())
                .or(() -> columns.stream()
                        .filter(column -> String.join("", Words.ofHeading(column.heading()))
                                .equals(key))
                        .findFirst());
    }

    public String headings() {
        return String.join(", ", columns.stream().map(Column::toString).toList());
    }

    /** The cells of a column that are not empty. */
    public List<String> values(Column column) {
        return rows.stream().map(column::text).filter(text -> !text.isEmpty()).toList();
    }

    public Table withRows(List<Row> kept) {
        return new Table(file, columns, kept, pointIsDecimal, system);
    }

    public InputException error(String cause) {
        return new InputException(file + ": " + cause);
    }

    public InputException error(Row row, String cause) {
        return new InputException(where(row) + ": " + cause);
    }

    public String where(Row row) {
        return file + ", " + row.place();
    }
}
