package org.binroute.report.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.binroute.check.Costs;
import org.binroute.check.RouteTrace;
import org.binroute.check.Totals;
import org.binroute.report.content.Itinerary;
import org.binroute.report.content.Report;
import org.binroute.report.measure.Units;
import org.binroute.report.text.Decimals;
import org.jspecify.annotations.Nullable;

/** A row for each route, then the sums. */
record SummarySheet(Report report) {
    private static final List<String> OF_ROUTE = List.of("Truck", "Vehicle type", "Depot", "Leaves", "Returns");

    void fill(Table table) throws IOException {
        boolean overtime = report.problem().vehicleTypes().stream()
                .anyMatch(type -> type.overtime().isPresent());
        List<String> headings = new ArrayList<>(OF_ROUTE);
        headings.addAll(List.of("Points", "Unloadings", "Compactions", "Refills", "Not washed"));
        headings.addAll(List.of(Units.title("Distance", report.units().distance()), "Cost"));
        if (overtime) {
            headings.add(Units.title("Overtime", report.problem().timeUnit().orElse("")));
        }
        table.addHeadings(headings);
        for (Itinerary itinerary : report.itineraries()) {
            RouteTrace trace = itinerary.trace();
            List<@Nullable Object> row = new ArrayList<>(List.of(
                    itinerary.title(),
                    itinerary.type().id(),
                    itinerary.type().depot(),
                    Table.time(report, trace.route().departure()),
                    Table.time(report, trace.end())));
            row.addAll(figures(trace.totals(), trace.costs().total()));
            row.add(overtime ? Decimals.round(itinerary.overtime(), 2) : null);
            table.add(row, false);
        }
        Costs costs = report.verdict().costs();
        addCostOfNoRoute(table, "Skipped points", costs.skips(), headings.indexOf("Cost"));
        addCostOfNoRoute(table, "Longest routes", costs.longestRoutes(), headings.indexOf("Cost"));
        List<@Nullable Object> sum = labelled("All", OF_ROUTE.size());
        sum.addAll(figures(report.verdict().totals(), costs.running()));
        table.add(sum, true);
        addCostOfNoRoute(
                table, "Crew changes, apart from the running cost", costs.crewChanges(), headings.indexOf("Cost"));
        addCostOfNoRoute(table, "Ownership, apart from the running cost", costs.ownership(), headings.indexOf("Cost"));
        OptionalDouble kept = report.verdict().crewKeptShare();
        if (kept.isPresent()) {
            table.add(List.of("Points that keep their crew (%)", Decimals.round(100 * kept.getAsDouble(), 1)), false);
        }
    }

    private static void addCostOfNoRoute(Table table, String name, double cost, int column) throws IOException {
        if (cost != 0) {
            List<@Nullable Object> row = labelled(name, column);
            row.add(Decimals.round(cost, 2));
            table.add(row, false);
        }
    }

    private static List<@Nullable Object> labelled(String label, int width) {
        List<@Nullable Object> row = new ArrayList<>(List.of(label));
        while (row.size() < width) {
            row.add(null);
        }
        return row;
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
}
