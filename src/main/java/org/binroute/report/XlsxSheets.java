package org.binroute.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.binroute.check.Totals;
import org.binroute.io.text.AtomicFiles;
import org.binroute.model.Place;
import org.binroute.model.Unserved;
import org.binroute.report.SheetColumns.Column;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** A workbook with a summary, a sheet for each driver, and one of the points left out, if any. */
record XlsxSheets(Report report) implements AtomicFiles.Content {
    /** The version of this layout, in the form that workbooks require. */
    private static final String VERSION = "1.0";

    @Override
    public void writeTo(OutputStream out) throws IOException {
        try (Workbook book = new Workbook(out, "binroute", VERSION)) {
            addSummary(book);
            if (!report.unserved().isEmpty()) {
                addUnserved(book);
            }
            List<Column> columns = SheetColumns.of(report);
            for (Itinerary itinerary : report.itineraries()) {
                addDriverSheet(book, itinerary, columns);
            }
        }
    }

    private void addSummary(Workbook book) throws IOException {
        XlsxTable table =
                new XlsxTable(book.newWorksheet("Summary"), report.problem().name(), report.time());
        table.addHeadings(List.of(
                "Truck",
                "Vehicle type",
                "Depot",
                "Leaves",
                "Returns",
                "Points",
                "Unloadings",
                "Compactions",
                "Refills",
                "Not washed",
                SheetColumns.distanceTitle(report),
                "Cost"));
        for (Itinerary itinerary : report.itineraries()) {
            List<@Nullable Object> row = new ArrayList<>(List.of(
                    itinerary.name(),
                    itinerary.type().id(),
                    itinerary.type().depot(),
                    SheetColumns.time(report, itinerary.trace().route().departure()),
                    SheetColumns.time(report, itinerary.trace().end())));
            row.addAll(figures(
                    itinerary.trace().totals(), itinerary.trace().costs().total()));
            table.add(row, false);
        }
        List<@Nullable Object> sum = new ArrayList<>(Arrays.asList("All", null, null, null, null));
        sum.addAll(figures(report.verdict().totals(), report.verdict().cost()));
        table.add(sum, true);
        table.finish();
    }

    private static List<Number> figures(Totals totals, double cost) {
        return List.of(
                totals.points(),
                totals.unloadings(),
                totals.compactions(),
                totals.refills(),
                totals.unwashed(),
                Decimals.round(totals.distance(), 2),
                Decimals.round(cost, 2));
    }

    private void addUnserved(Workbook book) throws IOException {
        XlsxTable table = new XlsxTable(book.newWorksheet("Not served"), "Points not served", report.time());
        table.addHeadings(List.of("Id", "Name", "Why"));
        for (Unserved point : report.unserved()) {
            String name =
                    report.problem().place(point.id()).flatMap(Place::name).orElse("");
            table.add(List.of(point.id(), name, Wording.reason(point.reason())), false);
        }
        table.finish();
    }

    private void addDriverSheet(Workbook book, Itinerary itinerary, List<Column> columns) throws IOException {
        String title = itinerary.name() + " (" + itinerary.type().id() + ") · "
                + report.problem().name();
        XlsxTable table = new XlsxTable(book.newWorksheet(itinerary.name()), title, report.time());
        table.addHeadings(columns.stream().map(Column::title).toList());
        for (Entry entry : itinerary.entries()) {
            List<@Nullable Object> row = new ArrayList<>();
            for (Column column : columns) {
                row.add(column.cell().apply(entry));
            }
            table.add(row, entry.kind() != Entry.Kind.COLLECT);
        }
        table.finish();
    }
}
