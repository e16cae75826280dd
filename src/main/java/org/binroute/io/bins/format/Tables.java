package org.binroute.io.bins.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.binroute.io.bins.table.Column;
import org.binroute.io.bins.table.Row;
import org.binroute.io.bins.table.Table;
import org.binroute.io.bins.table.TableOptions;
import org.binroute.io.bins.value.BadValue;
import org.binroute.io.bins.value.Notes;
import org.binroute.io.bins.value.Words;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;

/** Opens a table in any format, and accounts for each of its rows. */
public final class Tables {
    private Tables() {}

    public static Table read(Path file, TableOptions options, Notes notes) {
        Table table = parse(file, options, notes);
        if (table.rows().isEmpty()) {
            throw table.error("there are no rows");
        }
        notes.tell(file + ": " + Notes.count(table.rows().size(), "row"));
        for (String condition : options.where()) {
            table = filter(table, condition, notes);
        }
        return table;
    }

    private static Table parse(Path file, TableOptions options, Notes notes) {
        String extension = TextFiles.extension(file);
        if (extension.equals("xlsx") || extension.equals("xlsm")) {
            return XlsxTables.read(file, options, notes);
        }
        if (extension.matches("xls|ods|numbers|shp|gpkg|kml|kmz|zip|gz")) {
            throw new InputException(file + ": this format is not read; save it as CSV, XLSX or GeoJSON");
        }
        TextFiles.Decoded decoded = TextFiles.decode(file, options.encoding());
        if (decoded.guessed()) {
            notes.warn(
                    file + ": not Unicode, so read as " + decoded.charset() + "; if names look wrong, add --encoding");
        }
        String text = decoded.text();
        boolean json = extension.endsWith("json") || text.stripLeading().matches("(?s)(\\[\\s*)?\\{.*");
        return json ? JsonTables.read(file, text) : CsvTables.read(file, text, options, notes);
    }

    private static Table filter(Table table, String condition, Notes notes) {
        int equals = condition.indexOf('=');
        if (equals < 1) {
            throw table.error("--where takes COLUMN=VALUE or COLUMN!=VALUE, not \"" + condition + "\"");
        }
        boolean negated = condition.charAt(equals - 1) == '!';
        Column column = table.column(condition.substring(0, negated ? equals - 1 : equals));
        String value = Words.trim(condition.substring(equals + 1));
        List<String> wanted = new ArrayList<>(Words.items(value));
        wanted.add(value);
        List<Row> kept = table.rows().stream()
                .filter(row -> wanted.stream().anyMatch(column.text(row)::equalsIgnoreCase) != negated)
                .toList();
        if (kept.isEmpty()) {
            throw table.error("no row has " + condition + "; " + column + " holds "
                    + Notes.some(table.values(column).stream().distinct().toList()));
        }
        notes.tell("  " + condition + " keeps " + kept.size() + " and leaves out "
                + (table.rows().size() - kept.size()));
        return table.withRows(kept);
    }

    /** Reads every row. A bad one stops the import, unless the user chose to be warned instead. */
    public static <T> List<T> readRows(Table table, TableOptions options, Notes notes, Function<Row, T> reader) {
        List<T> read = new ArrayList<>();
        for (Row row : table.rows()) {
            try {
                read.add(reader.apply(row));
            } catch (BadValue e) {
                if (!options.skipBadRows()) {
                    throw table.error(
                            row, e.reason() + " (--skip-bad-rows leaves such rows out; --column picks columns)");
                }
                notes.warn(table.file() + ": " + row.place() + " is left out: " + e.reason());
            }
        }
        if (read.isEmpty()) {
            throw table.error("no row could be read");
        }
        return read;
    }
}
