package org.binroute.report.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.binroute.io.text.AtomicFiles;
import org.binroute.model.Place;
import org.binroute.model.Unserved;
import org.binroute.report.content.Entry;
import org.binroute.report.content.Itinerary;
import org.binroute.report.content.Report;
import org.binroute.report.content.Wording;
import org.binroute.report.measure.Comparison;
import org.binroute.report.text.XmlText;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** A workbook: first the planner's sheets, then one for each driver, by day and truck. */
public record XlsxSheets(Report report) implements AtomicFiles.Content {
    /** The version of this layout, in the form that workbooks require. */
    private static final String VERSION = "1.0";

    /** A sheet's name may have 31 characters, and the truck's number must not be what is cut off. */
    private static final int LONGEST_DAY = 16;

    private interface Filler {
        void fill(Table table) throws IOException;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        try (Workbook book = new Workbook(out, "binroute", VERSION)) {
            add(book, "Summary", report.problem().name(), new SummarySheet(report)::fill);
            if (!report.unserved().isEmpty()) {
                add(book, "Not served", "Points not served", this::fillUnserved);
            }
            Comparison today = report.today();
            if (today != null) {
                addComparison(book, today);
            }
            if (report.isWeekly()) {
                add(book, "Calendar", "Collection days", new CalendarSheet(report)::fill);
            }
            SheetColumns columns = new SheetColumns(report);
            for (Itinerary itinerary : report.itineraries()) {
                String title = itinerary.name() + " (" + itinerary.vehicle() + ") · "
                        + report.problem().name();
                add(book, sheetName(itinerary), title, table -> fillDriverSheet(table, itinerary, columns));
            }
        }
    }

    private void addComparison(Workbook book, Comparison today) throws IOException {
        ComparisonSheets sheets = new ComparisonSheets(today);
        add(book, "Beside today", "This plan beside today's rounds", sheets::fillTotals);
        add(book, "Moved", today.summary(), sheets::fillMoves);
        if (!today.faults().isEmpty()) {
            add(book, "Faults today", "Rules that today's rounds break", sheets::fillFaults);
        }
    }

    private void add(Workbook book, String name, String title, Filler filler) throws IOException {
        XlsxTable table = new XlsxTable(book.newWorksheet(name), title, report.time());
        filler.fill(table);
        table.finish();
    }

    /** Days that read alike once they are cut short and cleaned go by their numbers instead. */
    private String sheetName(Itinerary itinerary) {
        String day = tabLabel(itinerary.day());
        List<String> days = report.problem().days();
        if (days.stream().filter(other -> tabLabel(other).equalsIgnoreCase(day)).count() > 1) {
            return "Day " + (days.indexOf(itinerary.day()) + 1) + " Truck " + itinerary.number();
        }
        return (day + " Truck " + itinerary.number()).strip();
    }

    private static String tabLabel(String day) {
        String plain = day.replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ").strip();
        return XmlText.clean(plain.substring(0, Math.min(plain.length(), LONGEST_DAY)))
                .strip();
    }

    private void fillUnserved(Table table) throws IOException {
        table.addHeadings(List.of("Id", "Name", "Why"));
        for (Unserved point : report.unserved()) {
            String name =
                    report.problem().place(point.id()).flatMap(Place::name).orElse("");
            table.add(List.of(point.id(), name, Wording.reason(point.reason())), false);
        }
    }

    private static void fillDriverSheet(Table table, Itinerary itinerary, SheetColumns columns) throws IOException {
        table.addHeadings(columns.headings());
        List<List<@Nullable Object>> rows = columns.rows(itinerary);
        for (int row = 0; row < rows.size(); row++) {
            table.add(rows.get(row), itinerary.entries().get(row).kind() != Entry.Kind.COLLECT);
        }
    }
}
