package org.binroute.importer.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.Table;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.Notes;
import org.binroute.model.InputException;

/** Reads text with commas, semicolons, tabs or bars between its cells. */
final class CsvTables {
    private static final List<String> DELIMITERS = List.of(",", ";", "\t", "|");
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?(?=\\R)", Pattern.CASE_INSENSITIVE);

    private CsvTables() {}

    static Table read(Path file, String content, TableOptions options, Notes notes) {
        Matcher hint = EXCEL_HINT.matcher(content);
        boolean hinted = hint.lookingAt();
        String text = hinted ? content.substring(hint.end()) : content;
        String delimiter = options.delimiter();
        if (delimiter == null) {
            delimiter = hinted ? hint.group(1) : likeliestDelimiter(text, options);
        } else if (delimiter.equalsIgnoreCase("tab") || delimiter.equals("\\t")) {
            delimiter = "\t";
        } else if (!delimiter.matches("[^\"\\r\\n]")) {
            throw new InputException("--delimiter takes one character or \"tab\", not \"" + delimiter + "\"");
        }
        List<Row> rows = rows(file, text, delimiter);
        Table table = Headers.table(file, rows, delimiter.equals(","), options, notes);
        requireNoSpill(table, rows.get(Headers.best(rows, options)), delimiter);
        return table;
    }

    private static String likeliestDelimiter(String text, TableOptions options) {
        String best = DELIMITERS.get(0);
        int bestScore = -1;
        for (String delimiter : DELIMITERS) {
            int score = headerScore(text, delimiter, options);
            if (score > bestScore) {
                best = delimiter;
                bestScore = score;
            }
        }
        return best;
    }

    private static int headerScore(String text, String delimiter, TableOptions options) {
        // Line by line, since quotes that are in order for one delimiter are broken for another.
        return text.lines()
                .filter(line -> !line.isBlank())
                .limit(Headers.ROWS_SEARCHED)
                .mapToInt(line -> {
                    List<Row.Cell> cells = Pattern.compile(Pattern.quote(delimiter))
                            .splitAsStream(line.replace("\"", ""))
                            .limit(Table.MAX_COLUMNS)
                            .map(Row.Cell::of)
                            .toList();
                    return Headers.score(new Row("", cells), options);
                })
                .max()
                .orElse(0);
    }

    private static List<Row> rows(Path file, String text, String delimiter) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Row> rows = new ArrayList<>();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                Table.requireWithinLimits(file, rows.size(), record.size());
                Row row = new Row(
                        "line " + line, record.stream().map(Row.Cell::of).toList());
                if (row.filled() > 0) {
                    rows.add(row);
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file + ", line " + line + ": a quoted cell is not closed where it should be", e);
        }
        return rows;
    }

    /** A cell past the header means that one was split, so every cell after it is in the wrong column. */
    private static void requireNoSpill(Table table, Row header, String delimiter) {
        int width = header.cells().size();
        for (Row row : table.rows()) {
            if (row.texts().stream().skip(width).anyMatch(text -> !text.isEmpty())) {
                throw table.error(
                        row,
                        row.cells().size() + " cells under a header of " + width + "; quote any cell that holds \""
                                + delimiter + "\", or name the right mark with --delimiter");
            }
        }
    }
}
