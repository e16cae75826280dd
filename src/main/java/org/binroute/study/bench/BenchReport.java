package org.binroute.study.bench;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.binroute.io.text.FileKind;
import org.binroute.study.campaign.ResultFile;
import org.binroute.study.campaign.RunResult;
import org.binroute.study.campaign.Way;
import org.binroute.study.page.Cell;
import org.binroute.study.page.Page;
import org.binroute.study.page.Table;

/** A finished campaign as terminal text and as files. */
public final class BenchReport {
    private static final int FAILURES_SHOWN = 10;
    private static final ResultFile RUNS = new ResultFile("runs.csv", FileKind.BENCH_RUNS);
    private static final ResultFile SUMMARY = new ResultFile("summary.csv", FileKind.BENCH_SUMMARY);
    private static final ResultFile OPERATORS = new ResultFile("operators.csv", FileKind.OPERATORS);
    private static final ResultFile LATENCIES = new ResultFile("latency.hlog", FileKind.LATENCIES);

    private final Campaign campaign;
    private final Results results;
    private final List<Scaling> scalings;
    private final List<String> warnings;
    private final SummaryTables summary;
    private final OperatorTable operators;

    BenchReport(Campaign campaign, Results results, List<Scaling> scalings, List<String> warnings) {
        this.campaign = campaign;
        this.results = results;
        this.scalings = scalings;
        this.warnings = warnings;
        summary = new SummaryTables(results, scalings, campaign.sizing().within());
        operators = new OperatorTable(results);
    }

    public boolean hasFailures() {
        return !failures().isEmpty();
    }

    public String toText() {
        return opening().stream().map(line -> Cell.text(line) + "\n\n").collect(joining())
                + scalings.stream()
                        .map(scaling -> section(
                                "Scaling", scaling.table(campaign.sizing().within())))
                        .collect(joining())
                + section("Quality", summary.quality())
                + section("Throughput and iteration time", summary.throughput())
                + section("Migrants and their delay", summary.migration())
                + section("Operators' shares of the gain, %", operators.shares())
                + section("Failed runs", failureTable())
                + String.join("\n", method()) + "\n";
    }

    /** Refuses a folder in which {@link #writeInto} would replace a file of another kind. */
    public static void requireReplaceable(Path directory) {
        ResultFile.requireReplaceable(directory, RUNS, SUMMARY, OPERATORS, LATENCIES, ResultFile.PAGE);
    }

    /** Returns the page's path. */
    public Path writeInto(Path directory) {
        RUNS.write(directory, RunsCsv.of(allScores()));
        SUMMARY.write(directory, summary.csv());
        OPERATORS.write(directory, operators.csv());
        LATENCIES.write(directory, LatencyLog.of(results));
        return ResultFile.PAGE.write(directory, toHtml());
    }

    private String toHtml() {
        Charts charts = new Charts(results);
        Page page = new Page("Campaign " + results.name());
        opening().forEach(page::paragraph);
        method().forEach(page::note);
        scalings.forEach(scaling ->
                section(page, "Scaling", scaling.table(campaign.sizing().within())));
        if (!scalings.isEmpty()) {
            page.note("Speed-up at equal cost: how many times as long a run that is held to one core needs for the "
                    + "same cost. In the plot, a mark at 1 or at the longest one-core run may lie beyond it.");
        }
        Charts.speedUps(scalings).forEach(page::chart);
        charts.byCount().forEach(page::chart);
        scalings.forEach(scaling -> section(page, "Runs on one core", scaling.oneCoreTable()));
        section(page, "Quality", summary.quality());
        if (results.leavesPointsOut()) {
            page.note(
                    "Short: runs that leave out points which the best known plan serves; a variant with any has no gap. "
                            + "Serves fewer, serves more: pairs in which it does so against the baseline.");
        }
        page.note(
                "vs baseline: the mean difference in cost between runs of the same instance and seed that serve alike, "
                        + "with its 95% margin. More seeds: how many more it needs to be told from noise. "
                        + "Primal integral: the mean gap over the run's time, 100% before the first plan. "
                        + "To target: when half of the runs had reached the target gap.");
        section(page, "Failed runs", failureTable());
        charts.convergence().forEach(page::chart);
        page.chart(charts.performanceProfile());
        section(page, "Throughput and iteration time", summary.throughput());
        section(page, "Migrants and their delay", summary.migration());
        section(page, "Mean gap by instance, %", instanceTable());
        section(page, "Operators", operators.table());
        section(page, "Variants", variantTable());
        return page.toHtml();
    }

    /** The answers, and then what casts doubt on them. */
    private List<String> opening() {
        List<String> lines = new ArrayList<>();
        for (Series series : results.series()) {
            if (series.checksForecast()) {
                lines.add(Findings.forecastCheck(
                        series, results.baselineOf(series).orElseThrow()));
            }
        }
        scalings.stream()
                .map(Scaling::family)
                .filter(family -> family.members().size() > 1)
                .forEach(family -> lines.add(
                        Findings.smallestEnough(family, campaign.sizing().within())));
        warnings.forEach(warning -> lines.add("Warning: " + warning));
        long late = allScores().stream().filter(Score::overran).count();
        if (late > 0) {
            lines.add("Warning: " + late + " of " + allScores().size() + " runs took well over their time. "
                    + "Either the machine was busy, or the time is too short for a cold start.");
        }
        return lines;
    }

    private List<Score> allScores() {
        Stream<Score> oneCore = scalings.stream()
                .flatMap(scaling -> scaling.oneCore().stream())
                .flatMap(series -> series.scores().stream());
        return Stream.concat(results.scores().stream(), oneCore).toList();
    }

    private String explain(Way way) {
        if (way == Way.WARM) {
            Duration warmUp = campaign.outline().warmUp();
            return way.explanation()
                    + (warmUp.isZero()
                            ? " No warm-up: the first runs include JIT compilation."
                            : " They follow a warm-up of " + plain(warmUp.toMillis() / 1e3) + " s.");
        }
        OptionalDouble firstPlan = results.scores().stream()
                .filter(score -> way == Way.COLD && score.run().variant().way() == way)
                .mapToDouble(Score::secondsToFirstPlan)
                .filter(Double::isFinite)
                .average();
        return way.explanation()
                + (firstPlan.isEmpty()
                        ? ""
                        : String.format(
                                Locale.ROOT, " The first plan took %.2f s on average.", firstPlan.getAsDouble()));
    }

    /** What a reader must know to trust or repeat the figures. */
    private List<String> method() {
        Collection<BestKnown> best = results.bestKnown().values();
        long listed = best.stream().filter(BestKnown::listed).count();
        String source = listed == best.size()
                ? "reference.csv"
                : "this campaign's own best plans"
                        + (listed == 0
                                ? ""
                                : ", and reference.csv for " + listed + " of " + best.size() + " instances");
        List<String> lines = new ArrayList<>();
        lines.add("Gaps are to " + source + "; the target is " + plain(results.targetGap()) + "%.");
        if (results.series().size() > 1) {
            lines.add("Baseline: "
                    + results.series().stream().map(Series::baseline).distinct().collect(joining("; ")) + ".");
        }
        results.series().stream()
                .map(series -> series.variant().way())
                .distinct()
                .sorted()
                .map(this::explain)
                .forEach(lines::add);
        if (scalings.stream()
                .anyMatch(scaling -> scaling.family().first().variant().way() == Way.WARM)) {
            lines.add("Speed-up at equal cost needs cold runs, since only a process can be held to one core.");
        }
        if (results.scores().stream().anyMatch(Score::lackedCores)) {
            lines.add("Some runs had more threads than their machine had cores, so their times say little of scaling.");
        }
        allScores().stream()
                .map(Score::result)
                .filter(RunResult::isSolved)
                .map(result -> "Measured on " + result.measurement().machine() + ".")
                .distinct()
                .forEach(lines::add);
        return lines;
    }

    private Table instanceTable() {
        List<String> headings = new ArrayList<>(List.of("Instance", "Best known", "From"));
        results.series().forEach(series -> headings.add(series.title()));
        Table table = new Table(headings);
        results.bestKnown().forEach((instance, best) -> {
            List<Cell> row = new ArrayList<>(
                    List.of(Cell.text(instance), Cell.number(best.cost(), 2), Cell.text(best.source())));
            results.series()
                    .forEach(series -> row.add(Cell.number(series.on(instance).meanGap(), 3)));
            table.add(row);
        });
        return table;
    }

    private Table variantTable() {
        Table table = new Table("Variant", "Values");
        results.series()
                .forEach(series -> table.add(
                        Cell.text(series.label()),
                        Cell.text(series.variant().values().entrySet().stream()
                                .map(String::valueOf)
                                .collect(joining(", ")))));
        return table;
    }

    private Table failureTable() {
        List<RunResult> failures = failures();
        Table table = new Table("Run", "Cause");
        failures.stream()
                .limit(FAILURES_SHOWN)
                .forEach(failed -> table.add(
                        Cell.text(failed.run().toString()),
                        Cell.text(failed.failure().orElseThrow())));
        if (failures.size() > FAILURES_SHOWN) {
            table.add(Cell.text(failures.size() - FAILURES_SHOWN + " more"), Cell.text("see runs.csv"));
        }
        return table;
    }

    private List<RunResult> failures() {
        return allScores().stream()
                .map(Score::result)
                .filter(result -> !result.isSolved())
                .toList();
    }

    private static String section(String heading, Table table) {
        return table.isEmpty() ? "" : heading + "\n" + table.toText() + "\n";
    }

    private static void section(Page page, String heading, Table table) {
        if (!table.isEmpty()) {
            page.heading(heading).table(table);
        }
    }

    static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
