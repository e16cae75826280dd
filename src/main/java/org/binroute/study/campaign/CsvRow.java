package org.binroute.study.campaign;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;

/** A row of a table that a spreadsheet may have saved, with its cells by the lower-case names of their columns. */
public final class CsvRow {
    private final Path file;
    private final List<String> header;
    private final CSVRecord cells;

    private CsvRow(Path file, List<String> header, CSVRecord cells) {
        this.file = file;
        this.header = header;
        this.cells = cells;
    }

    /** The rows below the first that names all these columns, but for blank ones. */
    public static List<CsvRow> readAll(Path file, String... columns) {
        String text = TextFiles.read(file);
        for (char delimiter : new char[] {',', ';', '\t'}) {
            List<CSVRecord> rows = parse(text, delimiter);
            for (CSVRecord row : rows) {
                List<String> header =
                        row.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
                if (header.containsAll(List.of(columns))) {
                    return rows.stream()
                            .skip(row.getRecordNumber())
                            .filter(each -> each.stream().anyMatch(cell -> !cell.isEmpty()))
                            .map(each -> new CsvRow(file, header, each))
                            .toList();
                }
            }
        }
        throw new InputException(
                file + ": expected a CSV table with the columns '" + String.join("' and '", columns) + "'");
    }

    /** None where the text is not CSV with this delimiter. */
    private static List<CSVRecord> parse(String text, char delimiter) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrim(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            return parser.getRecords();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    /** Empty where the table or this row lacks the column. */
    public String get(String column) {
        int index = header.indexOf(column);
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    public boolean isWiderThanHeader() {
        return cells.stream().skip(header.size()).anyMatch(extra -> !extra.isEmpty());
    }

    public InputException error(String cause) {
        return new InputException(file + ", row " + cells.getRecordNumber() + ": " + cause);
    }
}
