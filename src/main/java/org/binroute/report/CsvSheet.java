package org.binroute.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.binroute.io.text.AtomicFiles;
import org.binroute.report.SheetColumns.Column;
import org.binroute.report.SheetColumns.TimeOfDay;
import org.jspecify.annotations.Nullable;

/** All route sheets as one table, a row for each stop. */
record CsvSheet(Report report) implements AtomicFiles.Content {
    /** Without it, Excel reads the file in a legacy code page. */
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    @Override
    public void writeTo(OutputStream out) throws IOException {
        List<Column> columns = SheetColumns.of(report);
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        text.write(BYTE_ORDER_MARK);
        try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180)) {
            csv.print("Truck");
            csv.print("Vehicle type");
            for (Column column : columns) {
                csv.print(field(column.title()));
            }
            csv.println();
            for (Itinerary itinerary : report.itineraries()) {
                printRows(itinerary, columns, csv);
            }
        }
    }

    private void printRows(Itinerary itinerary, List<Column> columns, CSVPrinter csv) throws IOException {
        for (Entry entry : itinerary.entries()) {
            csv.print(itinerary.number());
            csv.print(field(itinerary.type().id()));
            for (Column column : columns) {
                csv.print(field(column.cell().apply(entry)));
            }
            csv.println();
        }
    }

    private String field(@Nullable Object cell) {
        if (cell instanceof BigDecimal number) {
            return number.toPlainString();
        }
        if (cell instanceof TimeOfDay moment) {
            return report.time().show(moment.time());
        }
        return cell == null ? "" : Formulas.disarm(cell.toString());
    }
}
