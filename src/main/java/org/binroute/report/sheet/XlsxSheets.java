package org.binroute.report.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.binroute.io.text.AtomicFiles;
import org.binroute.report.content.Entry;
import org.binroute.report.content.Itinerary;
import org.binroute.report.content.Report;
import org.binroute.report.measure.Comparison;
import org.binroute.report.text.XmlText;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** A workbook: first the planner's sheets, then one for each driver, by day and truck. */
public record XlsxSheets(Report report) implements AtomicFiles.Content {
    /** The version of this layout, in the form that workbooks require. */
    private static final String VERSION = "1.0";

    private static final int LONGEST_TAB_NAME = 31;

    /** Those of the planner's sheets, and those that Excel refuses. */
    private static final Set<String> RESERVED_TAB_NAMES = Set.of(
            "summary",
            "not served",
            "beside today",
            "moved",
            "faults",
            "slips",
            "locks",
            "faults today",
            "calendar",
            "history",
            "");

    private interface Filler {
        void fill(Table table) throws IOException;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        try (Workbook book = new Workbook(out, "binroute", VERSION)) {
            add(book, "Summary", report.problem().name(), new SummarySheet(report)::fill);
            addLists(book);
            Comparison today = report.today();
            if (today != null) {
                addComparison(book, today);
            }
            if (report.isWeekly()) {
                add(book, "Calendar", "Collection days", new CalendarSheet(report)::fill);
            }
            SheetColumns columns = new SheetColumns(report);
            Set<String> taken = new HashSet<>(RESERVED_TAB_NAMES);
            for (Itinerary itinerary : report.itinerariesAhead()) {
                String title = itinerary.title() + " · " + report.problem().name();
                add(book, tabName(itinerary, taken), title, table -> fillDriverSheet(table, itinerary, columns));
            }
        }
    }

    private void addLists(Workbook book) throws IOException {
        PlannerSheets sheets = new PlannerSheets(report);
        if (!report.breaches().isEmpty()) {
            add(book, "Faults", "Broken rules", table -> PlannerSheets.fillFaults(table, report.breaches()));
        }
        if (!report.leftOut().isEmpty()) {
            add(book, "Not served", "Points not served", sheets::fillLeftOut);
        }
        if (report.isUnderWay() && report.earlier() != null) {
            add(book, "Slips", report.slipsTitle(), sheets::fillSlips);
        }
        if (!report.problem().locks().isEmpty()) {
            add(book, "Locks", "Locks", sheets::fillLocks);
        }
    }

    private void addComparison(Workbook book, Comparison today) throws IOException {
        ComparisonSheets sheets = new ComparisonSheets(report, today);
        add(book, "Beside today", "This plan beside today's rounds", sheets::fillTotals);
        add(book, "Moved", today.summary(), sheets::fillMoves);
        if (!today.faults().isEmpty()) {
            add(
                    book,
                    "Faults today",
                    "Rules that today's rounds break",
                    table -> PlannerSheets.fillFaults(table, today.faults()));
        }
    }

    private void add(Workbook book, String name, String title, Filler filler) throws IOException {
        XlsxTable table = new XlsxTable(book.newWorksheet(name), title, report.time());
        filler.fill(table);
        table.finish();
    }

    /** The day and the truck, in what a tab can hold. Where that leaves two alike, the second gets a number. */
    private static String tabName(Itinerary itinerary, Set<String> taken) {
        String plain =
                itinerary.title().replaceAll("[^\\p{L}\\p{M}\\p{N}-]+", " ").strip();
        for (int attempt = 1; ; attempt++) {
            String end = attempt == 1 ? "" : " (" + attempt + ")";
            String name = (shortened(plain, LONGEST_TAB_NAME - end.length()) + end).strip();
            if (taken.add(name.toLowerCase(Locale.ROOT))) {
                return name;
            }
        }
    }

    /** Cuts out the middle, since the day is at one end and the truck's number at the other. */
    private static String shortened(String text, int most) {
        if (text.length() <= most) {
            return text;
        }
        int half = (most - 1) / 2;
        return XmlText.clean(text.substring(0, half) + "…" + text.substring(text.length() - half));
    }

    private static void fillDriverSheet(Table table, Itinerary itinerary, SheetColumns columns) throws IOException {
        table.addHeadings(columns.headings());
        List<List<@Nullable Object>> rows = columns.rows(itinerary);
        for (int row = 0; row < rows.size(); row++) {
            table.add(rows.get(row), itinerary.ahead().get(row).kind() != Entry.Kind.COLLECT);
        }
    }
}
