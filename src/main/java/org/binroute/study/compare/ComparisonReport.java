package org.binroute.study.compare;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.binroute.io.text.FileKind;
import org.binroute.study.campaign.ResultFile;
import org.binroute.study.campaign.Variant;
import org.binroute.study.page.BarChart;
import org.binroute.study.page.Cell;
import org.binroute.study.page.Page;
import org.binroute.study.page.Table;
import org.jspecify.annotations.Nullable;

/** A finished comparison as terminal text and as files. */
public final class ComparisonReport {
    private static final ResultFile SUMMARY = new ResultFile("summary.csv", FileKind.COMPARISON_SUMMARY);
    private static final ResultFile RUNS = new ResultFile("runs.csv", FileKind.COMPARISON_RUNS);

    private final Question question;
    private final List<Trial> trials;
    private final List<String> warnings;
    private final @Nullable Today today;
    private final List<Summary> overall;
    private final Map<String, List<Trial>> byProblem;

    ComparisonReport(Question question, List<Trial> trials, List<String> warnings, @Nullable Today today) {
        this.today = today;
        this.warnings = warnings;
        this.question = question;
        this.trials = trials;
        overall = Summary.byScenario(trials);
        byProblem = Summary.grouped(trials, Trial::problem);
    }

    public String toText() {
        return lines(opening()) + "\n"
                + tables(overall, byProblem.size() == 1).stream()
                        .map(table -> table.toText() + "\n")
                        .collect(joining())
                + lines(method());
    }

    private static String lines(List<String> lines) {
        return lines.stream().map(line -> Cell.text(line) + "\n").collect(joining());
    }

    private List<String> opening() {
        return Stream.concat(Stream.of(Conclusion.of(overall)), warnings.stream())
                .toList();
    }

    /** Refuses a folder in which {@link #writeInto} would replace a file of another kind. */
    public static void requireReplaceable(Path directory) {
        ResultFile.requireReplaceable(directory, SUMMARY, RUNS, ResultFile.PAGE);
    }

    /** Returns the page's path. */
    public Path writeInto(Path directory) {
        SUMMARY.write(directory, CsvTables.summary(trials));
        RUNS.write(directory, CsvTables.runs(trials));
        return ResultFile.PAGE.write(directory, toHtml());
    }

    private String toHtml() {
        Page page = new Page("What if: " + question.name());
        opening().forEach(page::paragraph);
        tables(overall, byProblem.size() == 1).forEach(page::table);
        method().forEach(page::note);
        page.heading("Against the base").note("A bar is the mean change; its whisker spans the least and the most.");
        for (Measure measure : Measure.all(trials)) {
            double squares = overall.stream()
                    .map(row -> row.changes(measure))
                    .filter(changes -> changes.getN() > 0)
                    .mapToDouble(SummaryStatistics::getSumsq)
                    .sum();
            if (squares > 0 && Double.isFinite(squares) && (measure.inPercent() || measure.isCount())) {
                page.chart(chart(measure));
            }
        }
        if (byProblem.size() > 1) {
            byProblem.forEach((problem, own) -> {
                page.heading(problem);
                tables(Summary.byScenario(own), true).forEach(page::table);
            });
        }
        return page.toHtml();
    }

    private List<Table> tables(List<Summary> rows, boolean oneProblem) {
        Table warnings = new Table("Scenario", "Warning");
        rows.stream()
                .filter(row -> !row.warning().isEmpty())
                .forEach(row -> warnings.add(Cell.text(row.scenario()), Cell.text(row.warning())));
        Table differences = oneProblem ? Differences.table(rows) : new Table();
        List<Table> tables = new ArrayList<>(List.of(
                ReaderTables.costs(rows),
                warnings,
                differences,
                ReaderTables.counts(rows),
                ReaderTables.figures("Scenario", rows, Measure.ofCrews(trials), 2),
                ReaderTables.figures("Scenario", rows, Measure.ofDriving(trials), 1),
                ReaderTables.figures("In a year", rows, Measure.ofAYear(trials), 0)));
        if (today != null) {
            tables.addAll(againstToday(today.before(rows)));
        }
        tables.removeIf(Table::isEmpty);
        return tables;
    }

    private static List<Table> againstToday(List<Summary> rows) {
        List<Trial> all = rows.stream().flatMap(row -> row.trials().stream()).toList();
        List<Measure> measures =
                new ArrayList<>(List.of(Measure.UNSERVED, Measure.TRUCKS, Measure.COST, Measure.DISTANCE));
        measures.addAll(Measure.ofDriving(all));
        return List.of(
                ReaderTables.figures("Against today", rows, measures, 1),
                ReaderTables.figures("A year against today", rows, Measure.ofAYear(all), 0));
    }

    private BarChart chart(Measure measure) {
        BarChart chart = new BarChart(measure.heading(), measure.inPercent() ? "Change, %" : "Change");
        for (Summary row : overall.subList(1, overall.size())) {
            SummaryStatistics change = row.changes(measure);
            String remark = change.getN() > 0 ? "" : row.fallsShort() ? " (serves fewer)" : " (serves more)";
            chart.add(row.scenario() + remark, change.getMean(), change.getMin(), change.getMax());
        }
        return chart;
    }

    private List<String> method() {
        List<String> lines = new ArrayList<>();
        String base = question.base().label();
        lines.add("Base: " + (byProblem.size() == 1 ? trials.get(0).problem() : byProblem.size() + " problems")
                + (base.isEmpty() ? " as given." : " with " + base + "."));
        if (trials.stream().anyMatch(trial -> !trial.solved().days().isEmpty())) {
            lines.add("Figures are for the whole cycle of days, but trucks are those out on its busiest day.");
        }
        if (!Measure.ofCrews(trials).isEmpty()) {
            lines.add(
                    "Cost is the running cost. Plans were chosen by it and those of crew changes and ownership together.");
        }
        if (today != null) {
            lines.add("The first solve started from today's rounds, which are priced under the problem as given"
                    + (today.answer().keepsTheRules() ? "." : " and break its rules; check lists how."));
        }
        int seeds = question.seeds().size();
        lines.add((seeds == 1 ? "One seed" : "Means over " + seeds + " seeds")
                + "; SD is over seeds, and changes are against the base under the same seed.");
        Variant solver = trials.get(0).lastRun().run().variant().without(Variant.PROFILED);
        lines.add("Each scenario was solved twice for each seed, with "
                + solver.values().entrySet().stream().map(String::valueOf).collect(joining(", ")) + ".");
        trials.stream()
                .map(trial -> "Measured on " + trial.lastRun().measurement().machine() + ".")
                .distinct()
                .forEach(lines::add);
        return lines;
    }
}
