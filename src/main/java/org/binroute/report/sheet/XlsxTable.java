package org.binroute.report.sheet;

import java.io.IOException;
import java.util.List;
import org.binroute.io.text.Lines;
import org.binroute.io.text.TimeOfDay;
import org.binroute.report.content.Navigation;
import org.binroute.report.content.TimeScale;
import org.binroute.report.text.XmlText;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.HyperLink;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** A titled table on a worksheet, laid out for printing. Text is stored as text, and so never runs as a formula. */
final class XlsxTable implements Table {
    private static final int HEADING_ROW = 1;
    private static final double MINUTES_A_DAY = 24 * 60;
    private static final int LONGEST_TEXT = 32_767;
    private static final int WIDEST_COLUMN = 50;
    private static final String SHADE = "E8ECF0";

    private final Worksheet sheet;
    private final TimeScale time;
    private int[] widths = {};
    private int row = HEADING_ROW;

    XlsxTable(Worksheet sheet, String title, TimeScale time) {
        this.sheet = sheet;
        this.time = time;
        sheet.value(0, 0, storable(title));
        sheet.style(0, 0).bold().fontSize(14).set();
    }

    @Override
    public void addHeadings(List<String> headings) {
        widths = new int[headings.size()];
        add(headings, false);
        sheet.range(HEADING_ROW, 0, HEADING_ROW, widths.length - 1)
                .style()
                .bold()
                .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
                .set();
    }

    @Override
    public void add(List<? extends @Nullable Object> cells, boolean shaded) {
        for (int column = 0; column < cells.size(); column++) {
            Object cell = cells.get(column);
            if (cell != null) {
                int length = put(column, cell).length();
                widths[column] = Math.max(widths[column], length);
                if (length > WIDEST_COLUMN) {
                    sheet.style(row, column).wrapText(true).set();
                }
            }
        }
        if (shaded) {
            sheet.range(row, 0, row, widths.length - 1).style().fillColor(SHADE).set();
        }
        row++;
    }

    /** Returns what the cell will show. */
    private String put(int column, Object cell) {
        if (cell instanceof TimeOfDay moment) {
            sheet.value(row, column, time.minutes(moment.time()) / MINUTES_A_DAY);
            sheet.style(row, column).format("[hh]:mm").set();
            return time.show(moment.time());
        }
        if (cell instanceof Navigation navigation) {
            sheet.hyperlink(row, column, new HyperLink(navigation.link(), navigation.label()));
            return navigation.label();
        }
        if (cell instanceof Lines lines) {
            sheet.style(row, column).wrapText(true).set();
            return put(column, String.join("\n", lines.parts()));
        }
        if (cell instanceof Number number) {
            sheet.value(row, column, number);
        } else {
            sheet.value(row, column, storable(cell.toString()));
        }
        return cell.toString();
    }

    private static String storable(String text) {
        return XmlText.clean(text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
    }

    void finish() throws IOException {
        for (int column = 0; column < widths.length; column++) {
            sheet.width(column, Math.min(widths[column] + 3, WIDEST_COLUMN));
        }
        sheet.freezePane(0, HEADING_ROW + 1);
        sheet.repeatRows(0, HEADING_ROW);
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        sheet.finish();
    }
}
