package org.binroute.importer.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.Table;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.Notes;
import org.binroute.model.InputException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an Excel workbook. */
final class XlsxTables {
    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    private XlsxTables() {}

    static Table read(Source source, TableOptions options, Notes notes) {
        Path file = source.name();
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(source.bytes()), new ReadingOptions(true, true))) {
            List<Sheet> sheets = book.getSheets().toList();
            Sheet sheet = choose(file, sheets, options);
            if (sheets.size() > 1) {
                notes.tell(file + ": reading sheet \"" + sheet.getName() + "\" (--sheet names another)");
            }
            return Headers.table(file, rows(file, sheet, Integer.MAX_VALUE, book.isDate1904()), false, options, notes);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(file + ": not a readable XLSX workbook (" + e.getMessage() + ")", e);
        }
    }

    private static Sheet choose(Path file, List<Sheet> sheets, TableOptions options) throws IOException {
        List<Sheet> fitting = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (options.sheet() == null
                    ? sheets.size() == 1 || listsPlaces(file, sheet, options)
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

    private static boolean listsPlaces(Path file, Sheet sheet, TableOptions options) throws IOException {
        return sheet.getVisibility() == SheetVisibility.VISIBLE
                && rows(file, sheet, Headers.ROWS_SEARCHED, false).stream()
                        .flatMap(row -> row.texts().stream())
                        .anyMatch(text -> Headers.namesCoordinates(text, options));
    }

    private static List<Row> rows(Path file, Sheet sheet, int most, boolean macDates) throws IOException {
        List<Row> rows = new ArrayList<>();
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            stream.limit(most).forEach(source -> {
                List<Row.Cell> cells = source.stream()
                        .limit(Table.MAX_COLUMNS)
                        .map(cell -> cell(cell, macDates))
                        .toList();
                Row row = new Row("row " + source.getRowNum(), cells);
                if (row.filled() > 0) {
                    rows.add(row);
                    Table.requireWithinLimits(file, rows.size() - 1, cells.size());
                }
            });
        }
        return rows;
    }

    private static Row.Cell cell(@Nullable Cell cell, boolean macDates) {
        if (cell == null) {
            return Row.Cell.EMPTY;
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return CellFormats.shown(
                    number.round(EXCEL_DIGITS), cell.getDataFormatId(), cell.getDataFormatString(), macDates);
        }
        if (cell.getValue() == null && cell.getType() == CellType.FORMULA) {
            return Row.Cell.of("=" + cell.getFormula());
        }
        return Row.Cell.of(cell.getType() == CellType.ERROR ? Objects.toString(cell.getRawValue()) : cell.getText());
    }
}
