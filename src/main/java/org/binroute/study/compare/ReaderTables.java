package org.binroute.study.compare;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.binroute.study.page.Cell;
import org.binroute.study.page.Table;

/** The tables for people. They hide the cost and distance of a scenario that serves fewer points than the base. */
final class ReaderTables {
    private static final List<Measure> COUNTS =
            List.of(Measure.TRUCKS, Measure.UNLOADINGS, Measure.COMPACTIONS, Measure.REFILLS, Measure.UNWASHED);

    private ReaderTables() {}

    static Table costs(List<Summary> rows) {
        Table table = new Table(
                "Scenario", "Cost", "SD", "Change %", "Least %", "Most %", "Distance", "Change %", "Unserved");
        for (Summary row : rows) {
            SummaryStatistics change = row.changes(Measure.COST);
            table.add(
                    Cell.text(row.scenario()),
                    unlessShort(row, row.values(Measure.COST).getMean()),
                    unlessShort(row, row.spread(Measure.COST)),
                    change(row, change.getMean(), 2),
                    change(row, change.getMin(), 2),
                    change(row, change.getMax(), 2),
                    unlessShort(row, row.values(Measure.DISTANCE).getMean()),
                    change(row, row.changes(Measure.DISTANCE).getMean(), 2),
                    Cell.number(row.values(Measure.UNSERVED).getMean(), 1));
        }
        return table;
    }

    static Table counts(List<Summary> rows) {
        List<String> headings = new ArrayList<>(List.of("Scenario"));
        List<Measure> counts = new ArrayList<>(COUNTS);
        if (rows.stream().anyMatch(row -> row.values(Measure.SKIPPED).getMax() > 0)) {
            counts.add(Measure.SKIPPED);
        }
        counts.forEach(measure -> headings.addAll(List.of(measure.heading(), "Change")));
        Table table = new Table(headings);
        for (Summary row : rows) {
            List<Cell> cells = new ArrayList<>(List.of(Cell.text(row.scenario())));
            for (Measure measure : counts) {
                cells.add(Cell.number(row.values(measure).getMean(), 1));
                cells.add(change(row, row.changes(measure).getMean(), 1));
            }
            table.add(cells);
        }
        return table;
    }

    private static Cell unlessShort(Summary row, double value) {
        return row.fallsShort() ? Cell.MISSING : Cell.number(value, 2);
    }

    private static Cell change(Summary row, double value, int decimals) {
        return row.isBase() ? Cell.MISSING : Cell.change(value, decimals);
    }
}
