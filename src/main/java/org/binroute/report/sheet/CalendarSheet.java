package org.binroute.report.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.binroute.io.text.AtomicFiles;
import org.binroute.model.Point;
import org.binroute.report.content.Day;
import org.binroute.report.content.Entry;
import org.binroute.report.content.Itinerary;
import org.binroute.report.content.Report;
import org.jspecify.annotations.Nullable;

/** The collection days of each address: a row for each point, and a column for each day that holds its time. */
public record CalendarSheet(Report report) implements AtomicFiles.Content {
    @Override
    public void writeTo(OutputStream out) throws IOException {
        try (CsvTable table = new CsvTable(out, report.time())) {
            fill(table);
        }
    }

    void fill(Table table) throws IOException {
        List<String> headings = new ArrayList<>(List.of("Id", "Name", "Street", "Days"));
        List<Map<String, Entry>> visitsByDay = new ArrayList<>();
        for (Day day : report.days()) {
            headings.add(day.name());
            visitsByDay.add(visitsOn(day));
        }
        table.addHeadings(headings);
        for (Point point : report.problem().points()) {
            StringJoiner days = new StringJoiner(", ").setEmptyValue("Not served");
            String street = point.street().orElse("");
            List<@Nullable Object> times = new ArrayList<>();
            for (int day = 0; day < visitsByDay.size(); day++) {
                Entry visit = visitsByDay.get(day).get(point.id());
                times.add(
                        visit == null ? null : Table.time(report, visit.times().start()));
                if (visit != null) {
                    days.add(report.days().get(day).name());
                    street = visit.kerb().street();
                }
            }
            List<@Nullable Object> row =
                    new ArrayList<>(List.of(point.id(), point.name().orElse(""), street, days.toString()));
            row.addAll(times);
            table.add(row, false);
        }
    }

    private static Map<String, Entry> visitsOn(Day day) {
        Map<String, Entry> visits = new HashMap<>();
        for (Itinerary itinerary : day.itineraries()) {
            for (Entry entry : itinerary.entries()) {
                if (entry.place() instanceof Point point) {
                    visits.put(point.id(), entry);
                }
            }
        }
        return visits;
    }
}
