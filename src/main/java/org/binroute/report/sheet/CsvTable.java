package org.binroute.report.sheet;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.binroute.io.text.Lines;
import org.binroute.io.text.TimeOfDay;
import org.binroute.report.content.Navigation;
import org.binroute.report.content.TimeScale;
import org.binroute.report.text.Formulas;
import org.jspecify.annotations.Nullable;

/** A table as CSV that a spreadsheet opens as it was meant. */
final class CsvTable implements Table, Closeable {
    /** Without it, Excel reads the file in a legacy code page. */
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private final CSVPrinter csv;
    private final TimeScale time;

    CsvTable(OutputStream out, TimeScale time) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        text.write(BYTE_ORDER_MARK);
        csv = new CSVPrinter(text, CSVFormat.RFC4180);
        this.time = time;
    }

    @Override
    public void addHeadings(List<String> headings) throws IOException {
        add(headings, false);
    }

    @Override
    public void add(List<? extends @Nullable Object> cells, boolean shaded) throws IOException {
        for (Object cell : cells) {
            csv.print(field(cell));
        }
        csv.println();
    }

    private String field(@Nullable Object cell) {
        if (cell instanceof BigDecimal number) {
            return number.toPlainString();
        }
        if (cell instanceof TimeOfDay moment) {
            return time.show(moment.time());
        }
        if (cell instanceof Navigation navigation) {
            return navigation.link();
        }
        if (cell instanceof Lines lines) {
            return Formulas.disarm(String.join("; ", lines.parts()));
        }
        return cell == null ? "" : Formulas.disarm(cell.toString());
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }
}
