package org.binroute.study.bench;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.binroute.io.text.AtomicFiles;
import org.binroute.study.campaign.RunResult;
import org.binroute.study.page.Cell;
import org.binroute.study.page.LineChart;
import org.binroute.study.page.Page;
import org.binroute.study.page.Table;

/** A finished campaign as terminal text and as files. */
public final class BenchReport {
    private static final int FAILURES_SHOWN = 10;

    private final Results results;
    private final Duration warmUp;
    private final SummaryTables summary;
    private final OperatorTable operators;

    BenchReport(Results results, Duration warmUp) {
        this.results = results;
        this.warmUp = warmUp;
        summary = new SummaryTables(results);
        operators = new OperatorTable(results);
    }

    public boolean hasFailures() {
        return !failures().isEmpty();
    }

    public String toText() {
        return section("Quality", summary.quality())
                + section("Throughput and iteration time", summary.throughput())
                + section("Migrants and their delay", summary.migration())
                + section("Operators' shares of the gain, %", operators.shares())
                + section("Failed runs", failureTable())
                + String.join("\n", method()) + "\n";
    }

    /** Returns the page's path. */
    public Path writeInto(Path directory) {
        Path page = directory.resolve("report.html");
        AtomicFiles.write(directory.resolve("runs.csv"), RunsCsv.of(results));
        AtomicFiles.write(directory.resolve("summary.csv"), summary.csv());
        AtomicFiles.write(directory.resolve("operators.csv"), operators.csv());
        AtomicFiles.write(directory.resolve("latency.hlog"), LatencyLog.of(results));
        AtomicFiles.write(page, toHtml());
        return page;
    }

    private String toHtml() {
        Charts charts = new Charts(results);
        Page page = new Page("Campaign " + results.name());
        method().forEach(page::note);
        section(page, "Quality", summary.quality());
        page.note("Short: runs that leave out points which the best known plan serves; they have no gap. "
                + "vs baseline: the mean difference in cost on the same instance and seed, with its 95% margin. "
                + "Primal integral: the mean gap over the run's time, 100% before the first plan. "
                + "To target: when half of the runs had reached the target gap.");
        section(page, "Failed runs", failureTable());
        charts.convergence().forEach(page::chart);
        page.chart(charts.performanceProfile());
        section(page, "Throughput and iteration time", summary.throughput());
        List<LineChart> scaling = charts.scaling();
        scaling.forEach(page::chart);
        if (scaling.isEmpty()) {
            page.note("For scaling plots, give the campaign several counts of threads or islands.");
        }
        section(page, "Migrants and their delay", summary.migration());
        section(page, "Mean gap by instance, %", instanceTable());
        section(page, "Operators", operators.table());
        section(page, "Variants", variantTable());
        return page.toHtml();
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
        lines.add(
                warmUp.isZero()
                        ? "No warm-up: the first runs include JIT compilation."
                        : "Times leave out JVM start and reading, and follow a warm-up of "
                                + plain(warmUp.toMillis() / 1e3) + " s.");
        if (results.series().stream().anyMatch(series -> series.variant().isOutside())) {
            lines.add("An outside solver's time is that of its whole process, started cold.");
        }
        if (results.scores().stream().anyMatch(Score::lackedCores)) {
            lines.add("Some runs had more threads than their machine had cores, so their times say little of scaling.");
        }
        results.scores().stream()
                .map(Score::result)
                .filter(RunResult::isSolved)
                .map(result -> "Measured on " + result.measurement().machine() + ".")
                .distinct()
                .forEach(lines::add);
        return lines;
    }

    private Table instanceTable() {
        List<String> headings = new ArrayList<>(List.of("Instance", "Best known", "From"));
        results.series().forEach(series -> headings.add(series.label()));
        Table table = new Table(headings);
        results.bestKnown().forEach((instance, best) -> {
            List<Cell> row = new ArrayList<>(
                    List.of(Cell.text(instance), Cell.number(best.cost(), 2), Cell.text(best.source())));
            results.series().forEach(series -> row.add(Cell.number(series.meanGapOn(instance), 3)));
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
        return results.scores().stream()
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

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
