package org.binroute.report.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.binroute.io.text.AtomicFiles;
import org.binroute.report.content.Itinerary;
import org.binroute.report.content.Report;
import org.jspecify.annotations.Nullable;

/** All route sheets as one table, a row for each stop. */
public record CsvSheet(Report report) implements AtomicFiles.Content {
    @Override
    public void writeTo(OutputStream out) throws IOException {
        SheetColumns columns = new SheetColumns(report);
        try (CsvTable table = new CsvTable(out, report.time())) {
            List<String> headings = joined(owner("Day", "Truck", "Vehicle type"), columns.headings());
            table.addHeadings(headings);
            for (Itinerary itinerary : report.itinerariesAhead()) {
                List<String> owner = owner(
                        itinerary.day(), itinerary.crew(), itinerary.type().id());
                for (List<@Nullable Object> row : columns.rows(itinerary)) {
                    table.add(CsvSheet.<@Nullable Object>joined(owner, row), false);
                }
            }
            for (String fault : report.unmarkedFaults()) {
                table.add(
                        headings.stream()
                                .map(title -> title.equals("Task") ? fault : "")
                                .toList(),
                        false);
            }
        }
    }

    private List<String> owner(String day, String truck, String vehicleType) {
        return report.isWeekly() ? List.of(day, truck, vehicleType) : List.of(truck, vehicleType);
    }

    private static <T extends @Nullable Object> List<T> joined(List<? extends T> first, List<? extends T> second) {
        List<T> cells = new ArrayList<>(first);
        cells.addAll(second);
        return cells;
    }
}
