package org.binroute.study.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.binroute.study.bench.Bench;
import org.binroute.study.bench.Campaign;
import org.binroute.study.campaign.CampaignRunner;
import org.binroute.study.campaign.ChildJvm;
import org.binroute.study.campaign.LocalBackend;
import org.binroute.study.campaign.Samples;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it freezes a process with a signal")
class SparkBackendTest {
    private static final int RUNS = 16;

    private static Cluster cluster;

    @TempDir
    Path directory;

    @BeforeAll
    static void startCluster(@TempDir Path home) throws IOException, InterruptedException {
        cluster = new Cluster(home);
        cluster.startMaster();
        cluster.startWorker("lasting", 2);
    }

    @AfterAll
    static void stopCluster() {
        cluster.close();
    }

    @Test
    void aClusterThatLosesAWorkerGivesTheLocalPlans() throws Exception {
        Path campaign = Files.writeString(directory.resolve("campaign.yaml"), """
                instances: '%s'
                seeds: %d
                iterations: 3000
                islands: 2
                warm-up: 0s
                settings: {migration-interval: 500}
                grid: {threads: [1, 2]}
                """.formatted(
                        Path.of("instances/A2-n100-1.json").toAbsolutePath(), RUNS / 2));
        Path onSpark = directory.resolve("spark");

        ChildJvm doomed = cluster.startWorker("doomed", 2);
        ChildJvm driver =
                cluster.submit(2, 4, List.of("bench", campaign.toString(), "--spark", "--out", onSpark.toString()));

        driver.awaitWhileAlive(() -> !Samples.storedRuns(onSpark).isEmpty());
        freezeExecutorOf(doomed);
        // Time for the driver to fill any slot of it that had just come free.
        Thread.sleep(1000);
        doomed.kill();

        assertThat(driver.awaitExit()).as(driver::log).isZero();
        assertThat(driver.log().lines().filter(line -> line.matches("\\[\\d+/" + RUNS + "].*")))
                .as("each run is reported once")
                .hasSize(RUNS);
        assertThat(cluster.events())
                .as("a task died with its worker")
                .anyMatch(event -> event.contains("ExecutorLostFailure"))
                .as("runs on two threads asked for two cores")
                .anyMatch(event -> event.contains("\"Resource Name\":\"cpus\",\"Amount\":2"));

        assertThat(Samples.plans(onSpark)).hasSize(RUNS).isEqualTo(Samples.plans(runLocally(campaign)));
    }

    /** A system that is out of memory kills the executor, as the first variant does. */
    @Test
    void neitherARunThatKillsItsExecutorNorTheSizeOfTheResultsEndsACampaign() throws Exception {
        Path campaign = Files.writeString(directory.resolve("campaign.yaml"), """
                instances: '%s'
                seeds: 1
                iterations: 10
                warm-up: 0s
                variants:
                  - {label: fatal, command: "sh -c 'kill -9 $PPID' {plan} {iterations}"}
                  - {label: one}
                  - {label: two, islands: 2}
                """.formatted(
                        Path.of("instances/A2-n100-1.json").toAbsolutePath()));
        Path out = directory.resolve("spark");

        List<String> command = List.of("bench", campaign.toString(), "--spark", "--out", out.toString());
        ChildJvm driver = cluster.submit(1, 1, command, "spark.task.maxFailures=1", "spark.driver.maxResultSize=1k");

        assertThat(driver.awaitExit()).as(driver::log).isOne();

        assertThat(Samples.rows(out.resolve("runs.csv")))
                .extracting(
                        row -> row.get("failure").contains("ExecutorLostFailure"),
                        row -> row.get("cost").isEmpty())
                .containsExactly(tuple(true, true), tuple(false, false), tuple(false, false));
    }

    /** A frozen executor holds on to its tasks, so that the kill is sure to interrupt some. */
    private static void freezeExecutorOf(ChildJvm worker) throws IOException, InterruptedException {
        long executor = worker.process().children().findFirst().orElseThrow().pid();
        assertThat(new ProcessBuilder("sh", "-c", "kill -STOP " + executor)
                        .start()
                        .waitFor())
                .isZero();
    }

    private Path runLocally(Path campaign) {
        Path local = directory.resolve("local");
        try (CampaignRunner runner =
                CampaignRunner.open(local, new LocalBackend(1, Duration.ZERO), new PrintWriter(Writer.nullWriter()))) {
            new Bench(Campaign.read(campaign)).run(runner).writeInto(local);
        }
        return local;
    }
}
