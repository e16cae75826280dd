package org.binroute.importer.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.RowFilter;
import org.binroute.importer.table.Table;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.table.TotalsRows;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Notes;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;

/** Opens a table in any format, and accounts for each of its rows. */
public final class Tables {
    private Tables() {}

    public static Table read(Path file, TableOptions options, Notes notes) {
        Table table = parse(file, options, notes);
        table = TotalsRows.without(table, column -> Headers.namesCoordinates(column.heading(), options), notes);
        if (table.rows().isEmpty()) {
            throw table.error("there are no rows");
        }
        notes.tell(table.file() + ": " + Notes.count(table.rows().size(), "row"));
        return RowFilter.apply(table, options.where(), options, notes);
    }

    private static Table parse(Path file, TableOptions options, Notes notes) {
        return TextFiles.extension(file).matches("zip|kmz")
                ? Archives.read(file, options, notes, member -> parse(member, options, notes))
                : parse(Source.onDisk(file), options, notes);
    }

    private static Table parse(Source source, TableOptions options, Notes notes) {
        Path file = source.name();
        return switch (TextFiles.extension(file)) {
            case "xlsx", "xlsm" -> XlsxTables.read(source, options, notes);
            case "shp" -> Shapefiles.read(source, options, notes);
            case "gpkg" -> GeoPackages.read(source, options, notes);
            case "kml" -> KmlTables.read(source, link -> false);
            case "osm" -> OsmTables.read(source, notes);
            case "gz" -> parse(source.unpacked(), options, notes);
            case "dbf", "shx", "prj", "cpg" ->
                throw new InputException(file, "is part of a shapefile; name the .shp file");
            case "xls", "ods", "numbers", "pbf", "zip", "kmz", "tar" ->
                throw new InputException(file, "this format is not read; save it as CSV, XLSX or GeoJSON");
            default -> text(source, options, notes);
        };
    }

    private static Table text(Source source, TableOptions options, Notes notes) {
        Path file = source.name();
        RowLimit.checkText(source);
        String text = CodePages.decode(file, source.bytes(), options.encoding(), notes)
                .text();
        return JsonTables.isJson(file, text)
                ? JsonTables.read(file, text, options, notes)
                : CsvTables.read(file, text, options, notes);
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
