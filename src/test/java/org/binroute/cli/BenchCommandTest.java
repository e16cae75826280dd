package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.binroute.study.campaign.ChildJvm;
import org.binroute.study.campaign.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchCommandTest {
    private static final String INSTANCE = "instances/A1-n50-1.json";

    @TempDir
    Path directory;

    @Test
    void measuresTheRealSearchFromFlags() throws IOException {
        Cli bench = bench(INSTANCE + " --iterations 2000 --islands 2 --threads 1,2 --set migration-interval=200");

        assertThat(bench.exitCode()).as(bench.err()).isZero();
        assertThat(bench.err()).contains("[1/6] A1-n50-1, threads=1, seed 1", " left", "[6/6]");
        assertThat(bench.out()).contains("Quality", "Iter. ratio", "Migrants", "Operators", "No warm-up");
        Map<String, String> twoThreads =
                Samples.rows(directory.resolve("summary.csv")).get(1);
        assertThat(twoThreads).containsEntry("difference_percent", "0.000");
        for (String figure :
                List.of("iterations_per_second", "moves_per_second", "iteration_p99_us", "migrants_sent")) {
            assertThat(Double.parseDouble(twoThreads.get(figure))).as(figure).isPositive();
        }
        Path plan = directory.resolve(
                Samples.rows(directory.resolve("runs.csv")).get(0).get("plan"));
        assertThat(Cli.run("check", INSTANCE, plan).exitCode()).isZero();
    }

    @Test
    void aColdRunGivesThePlanAndTheStatisticsOfAWarmOne() throws IOException {
        Cli bench = bench(
                INSTANCE + " --iterations 300 --islands 2 --seeds 1 --jvm warm,cold --set migration-interval=100");

        assertThat(bench.exitCode()).as(bench.out()).isZero();
        assertThat(bench.out()).contains("Cold runs are", "Warm runs share", "without the launcher's flags");
        List<Map<String, String>> runs = Samples.rows(directory.resolve("runs.csv"));
        assertThat(runs).extracting(run -> run.get("way")).containsExactly("warm", "cold");
        for (String figure : List.of("cost", "iterations", "evaluated_moves", "migrants_sent", "infeasible_1")) {
            assertThat(runs.get(1).get(figure))
                    .as(figure)
                    .isNotEmpty()
                    .isEqualTo(runs.get(0).get(figure));
        }
        assertThat(directory.resolve("latency.hlog")).content().contains("iteration/jvm=cold");
    }

    @Test
    void resumesAfterBeingKilledWithNoRunLostOrRepeated() throws Exception {
        String campaign = INSTANCE + " --time 100ms --threads 1 --seeds 15";
        List<String> java =
                new ArrayList<>(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        java.addAll(arguments(campaign));
        String logged;
        try (ChildJvm doomed = ChildJvm.start(directory.resolve("log"), Map.of(), java)) {
            doomed.awaitWhileAlive(() -> Samples.storedRuns(directory).size() >= 3);
            doomed.kill();
            logged = doomed.log();
        }
        Map<String, String> kept = storedTexts();

        Cli resumed = bench(campaign);

        assertThat(kept).hasSizeLessThan(15).hasSizeGreaterThanOrEqualTo(runsReportedIn(logged));
        assertThat(resumed.err()).contains(kept.size() + " of 15 runs are already on disk");
        assertThat(runsReportedIn(resumed.err())).isEqualTo(15 - kept.size());
        assertThat(storedTexts()).hasSize(15).containsAllEntriesOf(kept);
    }

    @Test
    void flagsOverrideTheFile() throws IOException {
        Path file = Files.writeString(directory.resolve("c.yaml"), "{time: 1h, seeds: 9, grid: {islands: [1, 2]}}");
        Path triangle = Samples.triangle(directory, "t");

        Cli bench = Cli.run(
                "bench",
                file,
                triangle,
                "--iterations",
                5,
                "--islands",
                3,
                "--seeds",
                1,
                "--warm-up",
                0,
                "--out",
                directory);

        assertThat(bench.exitCode()).as(bench.err()).isZero();
        assertThat(Samples.rows(directory.resolve("runs.csv")))
                .singleElement()
                .satisfies(row -> assertThat(row).containsEntry("iterations", "15"));
    }

    @Test
    void goesOnPastAnOutsideSolverThatIsMissingAndExitsWithOne() {
        Cli bench = bench(INSTANCE + " --time 50ms --seeds 1", "--solver", "gone=./no-such-solver {plan}");

        assertThat(bench.exitCode()).isEqualTo(ExitCodes.FAULTS_FOUND);
        assertThat(bench.out()).contains("A1-n50-1, gone, seed 1", "it did not start");
    }

    @Test
    void refusesBadFlagsBeforeWritingAnything() {
        for (String flags : List.of("--threads 1,x", "--set nope=1", "--jobs 0", "--baseline nobody", "--spark")) {
            assertThat(bench(INSTANCE + " " + flags).exitCode()).as(flags).isEqualTo(ExitCodes.BAD_INPUT);
        }
        assertThat(directory).isEmptyDirectory();
    }

    private Cli bench(String words, String... more) {
        List<String> all = arguments(words);
        all.addAll(List.of(more));
        return Cli.run(all.toArray());
    }

    private List<String> arguments(String words) {
        List<String> all = new ArrayList<>(List.of("bench", "--warm-up", "0s", "--out", directory.toString()));
        all.addAll(List.of(words.split(" ", -1)));
        return all;
    }

    private Map<String, String> storedTexts() throws IOException {
        Map<String, String> texts = new HashMap<>();
        for (String name : Samples.storedRuns(directory)) {
            texts.put(name, Files.readString(directory.resolve("runs").resolve(name)));
        }
        return texts;
    }

    private static int runsReportedIn(String log) {
        return (int) log.lines().filter(line -> line.matches("\\[\\d+/\\d+].*")).count();
    }
}
