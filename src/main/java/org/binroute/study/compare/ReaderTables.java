package org.binroute.study.compare;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.binroute.study.page.Cell;
import org.binroute.study.page.Table;

/** The tables for people. They hide all but the counts of a scenario that serves fewer points than the base. */
final class ReaderTables {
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
        List<Measure> counts = new ArrayList<>(Measure.COUNTS);
        if (rows.stream().anyMatch(row -> row.values(Measure.SKIPPED).getMax() > 0)) {
            counts.add(Measure.SKIPPED);
        }
        return figures("Scenario", rows, counts, 1);
    }

    /** Each measure beside its change; empty without measures. */
    static Table figures(String title, List<Summary> rows, List<Measure> measures, int decimals) {
        List<String> headings = new ArrayList<>(List.of(title));
        measures.forEach(
                measure -> headings.addAll(List.of(measure.heading(), measure.inPercent() ? "Change %" : "Change")));
        Table table = new Table(headings);
        for (Summary row : measures.isEmpty() ? List.<Summary>of() : rows) {
            List<Cell> cells = new ArrayList<>(List.of(Cell.text(row.scenario())));
            for (Measure measure : measures) {
                boolean hidden = row.fallsShort() && !measure.isCount();
                cells.add(
                        hidden ? Cell.MISSING : Cell.number(row.values(measure).getMean(), decimals));
                cells.add(change(row, row.changes(measure).getMean(), measure.inPercent() ? 2 : decimals));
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
