package org.binroute.study.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.binroute.study.campaign.CampaignRunner;
import org.binroute.study.campaign.FakeBackend;
import org.binroute.study.campaign.Run;
import org.binroute.study.campaign.Samples;
import org.binroute.study.campaign.Way;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The server question, on a made-up machine of four cores whose costs follow a known law. */
class ScalingTest {
    @TempDir
    Path directory;

    private FakeBackend backend = withCosts(ScalingTest::byLaw);

    /** Doubling the time saves 1, and doubling the cores saves half of that, up to 16 cores. */
    private static double byLaw(Run run) {
        double seconds = run.variant().options().time().orElseThrow().toMillis() / 1e3;
        int cores = Math.min(16, run.variant().options().islands());
        return 100 - Math.log(seconds / 2 * Math.sqrt(cores)) / Math.log(2);
    }

    @Test
    void opensWithTheSmallestCountThatIsEnough() throws IOException {
        assertThat(bench("grid: {cores: [4, 16, 64]}", false))
                .startsWith(
                        "In 2 s, the smallest count within 0.1% of the best is 16 cores (simulated): it is the best, "
                                + "and against it the plans of 4 cores cost +1.02 +/- 0.00%. The 95% margins confirm that.\n")
                .contains("memory bandwidth", "Cold runs are whole processes");
        assertThat(bench("grid: {cores: [1, 4, 16]}\nwithin: 1.5", false))
                .startsWith(
                        "In 2 s, the smallest count within 1.5% of the best is 4 cores: against the best, "
                                + "16 cores (simulated), the plans of 1 core cost +2.04 +/- 0.00% and the plans of 4 cores cost +1.02 +/- 0.00%.");
    }

    @Test
    void findsTheTimeThatOneCoreNeedsAndStopsOnceThatIsAhead() throws IOException {
        bench("grid: {cores: [2, 8, 1024]}", false);

        assertThat(Samples.rows(directory.resolve("summary.csv")))
                .extracting(row -> Double.parseDouble(row.get("equal_cost_speed_up")))
                .zipSatisfy(
                        List.of(2, 8, 16),
                        (found, cores) -> assertThat(found).isCloseTo(Math.sqrt(cores), within(0.03)));
        assertThat(backend.executed())
                .filteredOn(run -> run.variant().count("cores") == 1 && run.seed() == 1)
                .extracting(run -> run.variant().options().time().orElseThrow().toSeconds())
                .containsExactly(2L, 4L, 8L, 16L);
        assertThat(directory.resolve("report.html"))
                .content()
                .contains("Speed-up at equal cost, with 95% intervals")
                .doesNotContain("NaN");
    }

    @Test
    void theIntervalIsThatOfThePairedDifference() throws IOException {
        // The seeds add -0.1, 0 and 0.1, so the margin is 4.303 * 0.1 / sqrt(3) = 0.248 doublings of the time.
        backend = withCosts(run -> byLaw(run) + (run.variant().options().threads() == 4 ? 0.1 * (run.seed() - 2) : 0));

        bench("grid: {threads: [1, 4]}", false);

        Map<String, String> four =
                Samples.rows(directory.resolve("summary.csv")).get(1);
        assertThat(Double.parseDouble(four.get("equal_cost_speed_up_low"))).isCloseTo(Math.pow(2, 0.752), within(0.02));
        assertThat(Double.parseDouble(four.get("equal_cost_speed_up_high")))
                .isCloseTo(Math.pow(2, 1.248), within(0.02));
    }

    @Test
    void saysWhereASpeedUpLiesOutsideTheOneCoreRunsAndWhenNoiseDecides() throws IOException {
        assertThat(bench("grid: {cores: [1, 16]}\none-core-up-to: 2", false)).contains("over 2");

        backend = withCosts(run -> byLaw(run) + (run.variant().count("cores") == 2 ? 0.8 + (run.seed() - 2) : 0));

        assertThat(bench("grid: {cores: [1, 2]}", false))
                .contains("under 1")
                .containsPattern("about \\d+ more seeds would settle it");
    }

    @Test
    void theOpeningAndTheTablesAskForTheSameSeeds() throws IOException {
        backend = withCosts(run -> byLaw(run) + (run.variant().count("cores") == 2 ? 0.2 + (run.seed() - 2) : 0));

        String report = bench("grid: {cores: [1, 2]}", false);

        String seeds = report.replaceAll("(?s).*about (\\d+) more seeds would settle it.*", "$1");
        assertThat(seeds).containsOnlyDigits();
        assertThat(report).containsPattern("More seeds\ncores=1 .* " + seeds + "\ncores=2 .* -\n");
        assertThat(Samples.rows(directory.resolve("summary.csv")))
                .extracting(row -> row.get("more_seeds"))
                .containsExactly(seeds, "");
    }

    @Test
    void concludesNothingFromRunsWithoutAnIteration() throws IOException {
        backend = new FakeBackend(run -> FakeBackend.solved(byLaw(run), 0, run.seed() == 2 ? 0 : 1000)).local();

        assertThat(bench("grid: {cores: [1, 2]}", true))
                .contains(
                        "The counts of cores cannot be compared",
                        "The forecast cannot be checked",
                        "Warning: some runs made no iteration")
                .doesNotContain("smallest count", "margins");
        assertThat(Samples.rows(directory.resolve("summary.csv")))
                .flatExtracting(row ->
                        List.of(row.get("difference_percent"), row.get("more_seeds"), row.get("equal_cost_speed_up")))
                .containsOnly("");
        assertThat(backend.executed()).noneMatch(run -> run.variant().label().contains("one core"));
    }

    @Test
    void checksAForecastAgainstTheRealRun() throws IOException {
        assertThat(bench("cores: 2", true))
                .startsWith("The forecast for 2 cores, made on 1, agrees with the real run: over 3 pairs");

        backend = withCosts(run -> run.variant().way() == Way.SIMULATED ? 99 : 100);

        assertThat(bench("cores: 4", true)).contains("differs from the real run", "its cost is -1.00 +/- 0.00%");
    }

    @Test
    void warnsOfRunsThatTookMuchLongerThanTheirTime() throws IOException {
        assertThat(bench("cores: 2", false)).doesNotContain("Warning");
        assertThat(bench("grid: {time: 1s}", false)).startsWith("Warning: 3 of 3 runs took well over their time.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cores: 2; threads: 2              | give only one of them
            cores: 2; jvm: warm               | not a warm JVM
            cores: 8; iterations: 5           | needs a time and no iterations
            cores: 8; islands: 16             | leave islands out
            cores: 8; command: 'x {plan}'     | only this build
            cores: 0                          | at least 1
            command: 'x {plan} {iterations}'  | needs iterations
            """)
    void refusesWhatCannotBeMeasured(String fields, String cause) {
        assertThatThrownBy(() -> bench(fields.replace("; ", "\n"), false)).hasMessageContaining(cause);
        assertThat(backend.executed()).isEmpty();
    }

    private static FakeBackend withCosts(ToDoubleFunction<Run> cost) {
        return new FakeBackend(run -> FakeBackend.solved(cost.applyAsDouble(run), 0, 1000)).local();
    }

    private String bench(String yaml, boolean checkForecast) throws IOException {
        Samples.triangle(directory, "t");
        Campaign read =
                Campaign.read(Files.writeString(directory.resolve("c.yaml"), "instances: t.json\ntime: 2s\n" + yaml));
        Sizing sizing = new Sizing(read.sizing().within(), read.sizing().oneCoreUpTo(), checkForecast);
        try (CampaignRunner runner = backend.runnerIn(directory)) {
            BenchReport report =
                    new Bench(new Campaign(read.outline(), read.variants(), read.seeds(), null, 1, sizing)).run(runner);
            report.writeInto(directory);
            return report.toText();
        }
    }
}
