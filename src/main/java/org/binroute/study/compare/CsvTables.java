package org.binroute.study.compare;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.binroute.study.page.Cell;
import org.binroute.study.page.Table;

/** The tables for programs and spreadsheets. */
final class CsvTables {
    private static final int DECIMALS = 4;

    private CsvTables() {}

    /** A row for each problem and scenario. */
    static String summary(List<Trial> trials) {
        List<Measure> measures = Measure.all(trials);
        List<String> headings = new ArrayList<>(List.of("problem", "scenario", "warning"));
        for (Measure measure : measures) {
            List.of("", "_sd", "_min", "_max", measure.inPercent() ? "_change_percent" : "_change")
                    .forEach(suffix -> headings.add(measure.key() + suffix));
        }
        Table table = new Table(headings);
        Summary.grouped(trials, Trial::problem)
                .forEach((problem, own) ->
                        Summary.byScenario(own).forEach(row -> table.add(cells(problem, row, measures))));
        return table.toCsv();
    }

    /** A row for each problem, seed and scenario. */
    static String runs(List<Trial> trials) {
        List<Measure> measures = Measure.all(trials);
        List<String> headings = new ArrayList<>(List.of("problem", "scenario", "seed", "plan", "plan_found_for"));
        for (Measure measure : measures) {
            headings.add(measure.key());
        }
        Table table = new Table(headings);
        for (Trial trial : trials) {
            List<Cell> cells = new ArrayList<>(List.of(
                    Cell.text(trial.problem()),
                    Cell.text(trial.scenario()),
                    Cell.number(trial.lastRun().run().seed()),
                    Cell.text("runs/" + trial.answer().file().getFileName()),
                    Cell.text(trial.answer().foundFor())));
            for (Measure measure : measures) {
                cells.add(Cell.number(measure.of(trial.answer()), measure.isCount() ? 0 : DECIMALS));
            }
            table.add(cells);
        }
        return table.toCsv();
    }

    private static List<Cell> cells(String problem, Summary row, List<Measure> measures) {
        List<Cell> cells =
                new ArrayList<>(List.of(Cell.text(problem), Cell.text(row.scenario()), Cell.text(row.warning())));
        for (Measure measure : measures) {
            SummaryStatistics values = row.values(measure);
            List.of(
                            values.getMean(),
                            row.spread(measure),
                            values.getMin(),
                            values.getMax(),
                            row.changes(measure).getMean())
                    .forEach(figure -> cells.add(Cell.number(figure, DECIMALS)));
        }
        return cells;
    }
}
