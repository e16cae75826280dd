package org.binroute.study.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;

/** The {@code reference.csv} beside an instance: columns {@code file}, {@code cost} and perhaps {@code unserved}. */
final class ReferenceFile {
    private ReferenceFile() {}

    static Optional<BestKnown> lookUp(Path instance) {
        Path file = instance.resolveSibling("reference.csv");
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        String text = TextFiles.read(file);
        for (char delimiter : new char[] {',', ';', '\t'}) {
            List<CSVRecord> rows = rows(text, delimiter);
            for (CSVRecord row : rows) {
                List<String> header =
                        row.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
                if (header.contains("file") && header.contains("cost")) {
                    String name = String.valueOf(instance.getFileName());
                    return rows.stream()
                            .filter(each -> cell(each, header, "file").equalsIgnoreCase(name))
                            .findFirst()
                            .flatMap(each -> bestKnown(file, each, header));
                }
            }
        }
        throw new InputException(file + ": expected a CSV table with the columns 'file' and 'cost'");
    }

    /** None where the text is not CSV with this delimiter. */
    private static List<CSVRecord> rows(String text, char delimiter) {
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

    private static Optional<BestKnown> bestKnown(Path file, CSVRecord row, List<String> header) {
        String place = file + ", row " + row.getRecordNumber() + ": ";
        String cost = cell(row, header, "cost");
        if (row.stream().skip(header.size()).anyMatch(extra -> !extra.isEmpty())) {
            throw new InputException(place + "more cells than the header has; write costs like 1234.5");
        }
        if (cost.isEmpty()) {
            return Optional.empty();
        }
        if (!cost.matches("\\d+(\\.\\d*)?([eE][+-]?\\d{1,2})?")) {
            throw new InputException(place + "the cost '" + cost + "' is not a number; write it like 1234.5");
        }
        return Optional.of(new BestKnown(Double.parseDouble(cost), count(cell(row, header, "unserved")), true));
    }

    /** A number, or one word for each point, such as its reason. */
    private static int count(String unserved) {
        if (unserved.matches("\\d{1,9}")) {
            return Integer.parseInt(unserved);
        }
        return unserved.isEmpty() ? 0 : unserved.split("\\s+", -1).length;
    }

    private static String cell(CSVRecord row, List<String> header, String column) {
        int index = header.indexOf(column);
        return index >= 0 && index < row.size() ? row.get(index) : "";
    }
}
