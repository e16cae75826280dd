package org.binroute.importer.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.Table;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.Notes;
import org.binroute.model.InputException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an Excel workbook. */
final class XlsxTables {
    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    /** How a workbook writes a character that XML cannot hold, such as the first half of a line break. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private XlsxTables() {}

    static Table read(Source source, TableOptions options, Notes notes) {
        Path file = source.name();
        byte[] bytes = source.bytes();
        if (bytes.length < 4 || !ReadableWorkbook.isOOXMLZipHeader(bytes)) {
            throw new InputException(
                    file, "not a readable XLSX workbook; it may be empty, of another format, or locked by a password");
        }
        try {
            WorkbookParts parts = new WorkbookParts(file, bytes);
            try {
                return read(file, bytes, parts, options, notes);
            } catch (IllegalStateException e) {
                // fastexcel stops at a date in ISO 8601, which strict workbooks have.
                return read(file, parts.withDatesAsText(), parts, options, notes);
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(file + ": not a readable XLSX workbook (" + e.getMessage() + ")", e);
        }
    }

    private static Table read(Path file, byte[] bytes, WorkbookParts parts, TableOptions options, Notes notes)
            throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(parts.hasStyles(), true))) {
            List<Sheet> sheets = book.getSheets().toList();
            Sheet sheet = choose(file, sheets, options);
            SheetLayout layout = SheetLayout.read(parts.of(sheet), RowLimit.belowHeader(file));
            List<Row> rows = rows(file, sheet, layout, book.isDate1904());
            if (sheets.size() > 1) {
                notes.tell(file + ": reading sheet \"" + sheet.getName() + "\" (--sheet names another)");
            }
            return Headers.table(file, rows, false, options, notes);
        }
    }

    private static Sheet choose(Path file, List<Sheet> sheets, TableOptions options) throws IOException {
        List<Sheet> fitting = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (options.sheet() == null
                    ? sheets.size() == 1 || listsPlaces(sheet, options)
                    : sheet.getName().equalsIgnoreCase(options.sheet())) {
                fitting.add(sheet);
            }
        }
        if (fitting.size() != 1) {
            throw new InputException(file + ": name one of its sheets with --sheet: "
                    + String.join(", ", sheets.stream().map(Sheet::getName).toList()));
        }
        return fitting.get(0);
    }

    private static boolean listsPlaces(Sheet sheet, TableOptions options) throws IOException {
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            return sheet.getVisibility() == SheetVisibility.VISIBLE
                    && rows.limit(Headers.ROWS_SEARCHED)
                            .flatMap(row -> row.stream().filter(Objects::nonNull))
                            .anyMatch(cell -> Headers.namesCoordinates(text(cell), options));
        }
    }

    private static List<Row> rows(Path file, Sheet sheet, SheetLayout layout, boolean macDates) throws IOException {
        NavigableMap<Integer, List<Row.Cell>> filled = new TreeMap<>();
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            stream.forEach(source -> {
                List<Row.Cell> cells = source.stream()
                        .limit(Table.MAX_COLUMNS)
                        .map(cell -> cell(cell, layout, macDates))
                        .collect(Collectors.toCollection(ArrayList::new));
                if (cells.stream().anyMatch(cell -> !cell.text().isEmpty())) {
                    filled.put(source.getRowNum(), cells);
                    Table.requireWithinLimits(file, filled.size() - 1, cells.size());
                }
            });
        }
        layout.merged().forEach(range -> fillDown(filled, range));
        return filled.entrySet().stream()
                .map(row -> new Row("row " + row.getKey(), row.getValue()))
                .toList();
    }

    /** A merged cell holds for each of its rows. It stays in its first column, or a title would look like a header. */
    private static void fillDown(NavigableMap<Integer, List<Row.Cell>> rows, CellRangeAddress range) {
        int column = range.getFirstColumn();
        List<Row.Cell> first = rows.getOrDefault(range.getFirstRow() + 1, List.of());
        if (column >= first.size()) {
            return;
        }
        for (List<Row.Cell> below : rows.subMap(range.getFirstRow() + 1, false, range.getLastRow() + 1, true)
                .values()) {
            below.addAll(Collections.nCopies(Math.max(0, column + 1 - below.size()), Row.Cell.EMPTY));
            below.set(column, first.get(column));
        }
    }

    private static Row.Cell cell(@Nullable Cell cell, SheetLayout layout, boolean macDates) {
        if (cell == null) {
            return Row.Cell.EMPTY;
        }
        if (layout.uncomputed().contains(cell.getAddress())) {
            return Row.Cell.UNCOMPUTED;
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return CellFormats.shown(
                    number.round(EXCEL_DIGITS), cell.getDataFormatId(), cell.getDataFormatString(), macDates);
        }
        return Row.Cell.of(CellFormats.shownIso(text(cell)));
    }

    private static String text(Cell cell) {
        return ESCAPE.matcher(cell.getType() == CellType.ERROR ? Objects.toString(cell.getRawValue()) : cell.getText())
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                .replaceAll("\\r+\\n?", "\n");
    }
}
