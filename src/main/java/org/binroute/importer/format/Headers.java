package org.binroute.importer.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.binroute.importer.table.Column;
import org.binroute.importer.table.Role;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.Table;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.Notes;
import org.binroute.model.InputException;

/** Finds the header of a sheet or delimited file, below any title. */
final class Headers {
    static final int ROWS_SEARCHED = 30;

    private static final Pattern TWO_DECIMALS = Pattern.compile("\\d[.,]\\d+[,; ]+-?\\d+[.,]\\d");

    private Headers() {}

    /** Makes a table of rows that are not empty. */
    static Table table(Path file, List<Row> rows, boolean pointIsDecimal, TableOptions options, Notes notes) {
        if (rows.isEmpty()) {
            throw new InputException(file + ": the file is empty");
        }
        int at = best(rows, options);
        Row header = rows.get(at);
        if (at > 0) {
            notes.tell(file + ": the header is " + header.place() + "; the text above it is taken for a title");
        }
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < header.cells().size(); index++) {
            if (!header.cell(index).text().isEmpty()) {
                columns.add(new Column(header.cell(index).text(), index));
            }
        }
        List<Row> body = new ArrayList<>();
        for (Row row : rows.subList(at + 1, rows.size())) {
            if (row.cells().equals(header.cells())) {
                notes.tell(file + ": " + row.place() + " repeats the header");
            } else {
                body.add(row);
            }
        }
        return new Table(file, columns, body, pointIsDecimal, null);
    }

    /** The index of the likeliest header. */
    static int best(List<Row> rows, TableOptions options) {
        int best = 0;
        for (int at = 1; at < Math.min(rows.size(), ROWS_SEARCHED); at++) {
            if (score(rows.get(at), options) > score(rows.get(best), options)) {
                best = at;
            }
        }
        return best;
    }

    /** A header names the coordinates; failing that, it is the first row of several cells that holds no number. */
    static int score(Row row, TableOptions options) {
        int words = (int) row.texts().stream()
                .filter(text -> text.chars().anyMatch(Character::isLetter))
                .count();
        if (words < row.filled() && row.texts().stream().anyMatch(text -> text.matches("-?\\d+[.,]\\d+"))) {
            return 0;
        }
        boolean locates = row.texts().stream().anyMatch(text -> namesCoordinates(text, options));
        if (!locates
                && row.texts().stream()
                        .anyMatch(text -> TWO_DECIMALS.matcher(text).find())) {
            return 0;
        }
        return words + (locates ? Table.MAX_COLUMNS : 0);
    }

    static boolean namesCoordinates(String heading, TableOptions options) {
        return Arrays.stream(Role.values())
                .filter(Role::locates)
                .anyMatch(role -> role.rank(heading) >= 0
                        || (!heading.isEmpty()
                                && heading.equalsIgnoreCase(options.columns().get(role.toString()))));
    }
}
