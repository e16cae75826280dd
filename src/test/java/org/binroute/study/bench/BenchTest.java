package org.binroute.study.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramLogReader;
import org.binroute.study.campaign.CampaignRunner;
import org.binroute.study.campaign.FakeBackend;
import org.binroute.study.campaign.Outcome;
import org.binroute.study.campaign.Run;
import org.binroute.study.campaign.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The figures of a campaign whose runs are made up by {@link FakeBackend#solved}. */
class BenchTest {
    private static final String TWO_THREAD_COUNTS = "grid: {threads: [1, 4]}";

    @TempDir
    Path directory;

    /** One thread reaches 125 in 1,000 iterations, and four reach 100 in 3,000. */
    private static Outcome byThreads(Run run) {
        return run.variant().options().threads() == 1
                ? FakeBackend.solved(125, 0, 1000)
                : FakeBackend.solved(100, 0, 3000);
    }

    @Test
    void summarisesQualityThroughputAndMigration() throws IOException {
        Files.writeString(directory.resolve("reference.csv"), "file,cost\nt.json,100\n");

        BenchReport report = bench(TWO_THREAD_COUNTS, BenchTest::byThreads);

        List<Map<String, String>> rows = Samples.rows(directory.resolve("summary.csv"));
        assertThat(rows.get(0))
                .contains(
                        entry("mean_gap_percent", "25.000"),
                        // (0.5 s * 1 + 0.5 s * 150/250 + 1 s * 25/125) / 2 s
                        entry("primal_integral_percent", "50.000"),
                        entry("reached_target", "0"),
                        entry("median_seconds_to_target", ""),
                        entry("speed_up", "1.00"));
        assertThat(rows.get(1))
                .contains(
                        entry("difference_percent", "-20.000"),
                        // (0.5 s * 1 + 0.5 s * 100/200) / 2 s
                        entry("primal_integral_percent", "37.500"),
                        entry("median_seconds_to_target", "1.00"),
                        entry("gain_over_first_percent", "50.000"),
                        entry("iterations_per_second", "1500"),
                        entry("moves_per_second", "15000"),
                        entry("allocated_mb_per_second", "2.00"),
                        entry("speed_up", "3.00"),
                        entry("efficiency_percent", "75"),
                        entry("iteration_p99_us", "20.0"),
                        entry("migration_delay_p50_ms", "3.0"),
                        entry("migrants_sent", "20"),
                        entry("migrants_dropped", "4"),
                        entry("migrants_improved", "6"));
        assertThat(Samples.rows(directory.resolve("operators.csv")).get(0))
                .contains(entry("operator", "relocate"), entry("gain", "60.0"), entry("share_of_gain_percent", "75.0"));
        assertThat(report.toText()).contains("Gaps are to reference.csv", "Abacus, 4 cores; JVM 17; commit");
    }

    @Test
    void measuresFromItsOwnBestWithoutAReferenceAndSaysSo() throws IOException {
        BenchReport report = bench(TWO_THREAD_COUNTS, BenchTest::byThreads);

        assertThat(Samples.rows(directory.resolve("runs.csv")).get(0))
                .contains(
                        entry("best_known", "100.0000"),
                        entry("best_known_from", "this campaign"),
                        entry("first_cost", "250.0000"),
                        entry("infeasible_1", "0.2500"),
                        entry("infeasible_2", ""));
        assertThat(report.toText()).contains("this campaign's own best");
    }

    @Test
    void warnsOfMoreThreadsThanCores() throws IOException {
        assertThat(bench("threads: 4", BenchTest::byThreads).toText()).doesNotContain("more threads than");
        assertThat(bench("threads: 5", BenchTest::byThreads).toText()).contains("more threads than");
    }

    @Test
    void aPlanThatLeavesPointsOutNeverLooksCheap() throws IOException {
        bench(
                TWO_THREAD_COUNTS,
                run -> run.variant().options().threads() == 1
                        ? FakeBackend.solved(100, 0, 1)
                        : FakeBackend.solved(10, 1, 1));

        assertThat(Samples.rows(directory.resolve("summary.csv")).get(1))
                .contains(
                        entry("short", "2"),
                        entry("mean_gap_percent", ""),
                        entry("mean_unserved", "1.00"),
                        entry("serves_fewer", "2"),
                        entry("difference_percent", ""),
                        entry("primal_integral_percent", "100.000"),
                        entry("reached_target", "0"));
    }

    @Test
    void aVariantGainsNoGapByDroppingItsWorstRun() throws IOException {
        Files.writeString(directory.resolve("reference.csv"), "file,cost,unserved\nt.json,50,1\n");

        bench(
                "variants: [{label: full}, {label: short, islands: 1}]",
                run -> run.variant().label().equals("full")
                        ? FakeBackend.solved(100.0 * run.seed(), 0, 1)
                        : FakeBackend.solved(110, (int) run.seed() - 1, 1));

        List<Map<String, String>> rows = Samples.rows(directory.resolve("summary.csv"));
        assertThat(rows.get(0)).containsEntry("mean_gap_percent", "50.000");
        assertThat(rows.get(1))
                .contains(
                        entry("serves_fewer", "1"),
                        entry("difference_percent", "+10.000"),
                        entry("mean_gap_percent", ""));
        assertThat(directory.resolve("report.html")).content().contains("Points left out");
    }

    @Test
    void reportsACampaignInWhichEveryRunFailed() throws IOException {
        BenchReport report = bench(TWO_THREAD_COUNTS, run -> new Outcome.Failed("out of luck"));

        assertThat(report.hasFailures()).isTrue();
        assertThat(report.toText()).contains("t, threads=4, seed 2", "out of luck");
        assertThat(directory.resolve("report.html"))
                .content()
                .contains("out of luck")
                .doesNotContain("NaN");
    }

    @Test
    void writesALogThatHdrHistogramReads() throws IOException {
        bench("variants: [{label: 'a, b'}]", BenchTest::byThreads);

        List<String> intervals = new ArrayList<>();
        try (HistogramLogReader log =
                new HistogramLogReader(directory.resolve("latency.hlog").toFile())) {
            while (log.nextIntervalHistogram() instanceof Histogram histogram) {
                intervals.add(histogram.getTag() + " " + histogram.getTotalCount());
            }
        }
        assertThat(intervals)
                .containsExactly("iteration/a_b 7", "migration/a_b 7", "iteration/a_b 7", "migration/a_b 7");
    }

    @Test
    void plotsAndKeepsLabelsAsText() throws IOException {
        bench("variants: [{label: '=1+<b>'}, {label: b}]\n" + TWO_THREAD_COUNTS, BenchTest::byThreads);

        assertThat(directory.resolve("report.html"))
                .content()
                .contains("Convergence", "Throughput by threads", "Performance profile", "=1+&lt;b&gt;")
                .doesNotContain("<b>", "NaN");
        assertThat(Samples.rows(directory.resolve("runs.csv")).get(0)).containsEntry("variant", "'=1+<b> threads=1");
    }

    private BenchReport bench(String yaml, Function<Run, Outcome> outcomes) throws IOException {
        Samples.triangle(directory, "t");
        Path file = Files.writeString(directory.resolve("c.yaml"), "instances: t.json\nseeds: 2\ntime: 2s\n" + yaml);
        try (CampaignRunner runner = new FakeBackend(outcomes).runnerIn(directory)) {
            BenchReport report = new Bench(Campaign.read(file)).run(runner);
            report.writeInto(directory);
            return report;
        }
    }
}
