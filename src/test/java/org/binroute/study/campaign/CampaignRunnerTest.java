package org.binroute.study.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.binroute.io.ProblemFiles;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.study.process.Build;
import org.binroute.study.process.Digests;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CampaignRunnerTest {
    private static final Variant QUICK = Variant.named("quick").with("iterations", "50");

    @TempDir
    Path directory;

    private Instance instance;
    private final FakeBackend backend = new FakeBackend(run -> FakeBackend.solved(100.0 + run.seed(), 0, 1000));

    @BeforeEach
    void readInstance() throws IOException {
        instance = Instance.read(Samples.triangle(directory, "triangle"));
    }

    @Test
    void resumesWithWhatIsMissingAndReadsBackEveryFigure() {
        List<RunResult> first = run(backend, seeds(2));
        List<RunResult> second = run(backend, seeds(3));

        assertThat(backend.executed()).extracting(Run::seed).containsExactly(1L, 2L, 3L);
        assertThat(second).extracting(result -> result.measurement().cost()).containsExactly(101.0, 102.0, 103.0);
        assertThat(second.get(0).measurement()).isEqualTo(first.get(0).measurement());
    }

    @Test
    void knowsARunByItsWorkAndNotByItsName() throws IOException {
        Instance changed = Instance.read(Samples.triangle(Files.createDirectory(directory.resolve("x")), "other"));
        List<RunResult> results = run(
                backend,
                List.of(
                        new Run(instance, QUICK, 1),
                        new Run(
                                instance,
                                QUICK.labelled("twin").with("threads", "4").with("preset", "default"),
                                1),
                        new Run(instance, QUICK.with("iterations", "51"), 1),
                        new Run(instance, QUICK.with("topology", "none"), 1),
                        new Run(instance, QUICK, 1, "a start plan"),
                        new Run(changed, QUICK, 1)));

        assertThat(backend.executed()).hasSize(5);
        assertThat(results.get(1).run().variant().label()).isEqualTo("twin");
        assertThat(results.get(1).planFile()).isEqualTo(results.get(0).planFile());
    }

    @Test
    void triesAFailedRunAgainOnResuming() {
        FakeBackend broken = new FakeBackend(run -> new Outcome.Failed("not installed"));

        assertThat(run(broken, seeds(1)).get(0).failure()).contains("not installed");
        assertThat(run(backend, seeds(1)).get(0).failure()).isEmpty();
    }

    @Test
    void repeatsARunWhoseFilesAreDamaged() throws IOException {
        List<RunResult> results = run(backend, seeds(4));
        Files.writeString(entryOf(results.get(0)), "");
        Files.writeString(
                entryOf(results.get(1)),
                Files.readString(entryOf(results.get(1))).substring(0, 150));
        Files.delete(results.get(2).planFile());

        run(backend, seeds(4));

        assertThat(backend.executed()).extracting(Run::seed).containsExactly(1L, 2L, 3L, 4L, 1L, 2L, 3L);
    }

    @Test
    void refusesRunsOfALaterFormat() throws IOException {
        Files.writeString(entryOf(run(backend, seeds(1)).get(0)), "{\"format\": \"binroute-run/2\"}");

        assertThatThrownBy(() -> run(backend, seeds(1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("binroute-run/2");
    }

    @Test
    void warnsOfRunsFromAnotherBuildOfTheSameCommit() throws IOException {
        Path entry = entryOf(run(backend, seeds(1)).get(0));
        assertThat(warningsOnResuming()).isEmpty();

        Files.writeString(entry, Files.readString(entry).replace(Build.THIS.digest(), "0ld"));

        assertThat(warningsOnResuming()).singleElement().asString().contains("runs of another build (commit c0ffee)");
    }

    @Test
    void goesOnWarmWhereTheFirstReleaseHasBegun() throws IOException {
        Variant timed = Variant.named("timed").with("time", "1s");
        Path entry = entryOf(run(backend.local(), seeds(1)).get(0));
        try (CampaignRunner runner = backend.runnerIn(directory)) {
            assertThat(runner.coldIfTimed(timed).way()).isEqualTo(Way.COLD);
            assertThat(runner.coldIfTimed(timed.with("jvm", "warm")).way()).isEqualTo(Way.WARM);
            assertThat(runner.coldIfTimed(QUICK).way()).isEqualTo(Way.WARM);
        }

        Files.writeString(entry, Files.readString(entry).replaceAll(",\"build\":\"\\w+\"", ""));

        try (CampaignRunner runner = backend.runnerIn(directory)) {
            assertThat(runner.coldIfTimed(timed).way()).isEqualTo(Way.WARM);
        }
    }

    @Test
    void simulatesMissingCoresAtThePaceOfOneRealRunOnAllThatItHas() {
        Variant timed = Variant.named("timed").with("time", "2s");

        run(
                backend,
                Stream.of("4", "8", "64")
                        .map(cores -> new Run(instance, timed.with("cores", cores), 1))
                        .toList());

        Pace pace = new Pace(0.5, 2, List.of(250L, 750L));
        assertThat(backend.executed())
                .extracting(
                        run -> run.variant().options().threads(),
                        run -> run.variant().options().islands(),
                        Run::pace)
                .containsExactly(tuple(4, 4, null), tuple(4, 8, pace), tuple(4, 64, pace));
        assertThat(LongStream.of(0, 125, 625, 1000).mapToDouble(pace::secondsAfter))
                .containsExactly(0.5, 0.875, 1.625, 2.0);
    }

    @Test
    void aSimulatedRunFailsWithTheRunThatSetsItsPace() {
        Run simulated = new Run(instance, Variant.named("large").with("cores", "8"), 1);

        assertThat(run(new FakeBackend(run -> new Outcome.Failed("no memory")), List.of(simulated))
                        .get(0)
                        .failure())
                .contains("the run that sets its pace failed: no memory");
    }

    @Test
    void aSimulatedRunDoesItsPaceOnEachIsland() {
        Variant variant =
                Variant.named("large").with("time", "1h").with("cores", "5").on(1);

        Outcome outcome =
                Worker.perform(new Run(instance, variant, 1).at(new Pace(1, 3600, List.of(10L, 30L))), Duration.ZERO);

        Measurement measured = ((Outcome.Solved) outcome).measurement();
        assertThat(measured.profile().iterations()).isEqualTo(5 * 40);
        assertThat(measured.convergence().get(0).seconds()).isEqualTo(1);
    }

    private List<String> warningsOnResuming() {
        try (CampaignRunner runner = backend.runnerIn(directory)) {
            runner.run(seeds(1));
            return runner.warnings();
        }
    }

    @Test
    void keepsASecondCampaignOutOfItsDirectory() {
        try (CampaignRunner first = backend.runnerIn(directory)) {
            assertThatThrownBy(() -> backend.runnerIn(directory)).hasMessageContaining("another campaign is running");
            assertThat(first.run(seeds(1))).hasSize(1);
        }
    }

    @Test
    void solvesSeveralRunsAtOnceAndResumesFromAPlan() {
        Instance inMemory = Instance.of("in memory", ProblemFiles.read(directory.resolve("triangle.json")));
        Backend local = new LocalBackend(2, Duration.ofMillis(20));

        List<RunResult> results = run(local, List.of(new Run(inMemory, QUICK, 1), new Run(inMemory, QUICK, 2)));
        Plan plan = results.get(0).plan();
        RunResult resumed = run(local, List.of(new Run(inMemory, QUICK.with("iterations", "0"), 1).startingFrom(plan)))
                .get(0);

        assertThat(results).extracting(result -> result.measurement().cost()).containsExactly(12.0, 12.0);
        assertThat(resumed.plan().routes()).isEqualTo(plan.routes());
    }

    @Test
    void aKeyHoldsOnlyTheSettingsThatWereSet() {
        String asked = instance.digest() + "\n|50|2/2|DEFAULT|true|{neighbours=9}|\n7\nnull";
        Run run = new Run(instance, QUICK.with("threads", "2").with("neighbours", "9"), 7);

        assertThat(run.key()).isEqualTo(Digests.of(asked.getBytes(StandardCharsets.UTF_8)));
    }

    private List<Run> seeds(int count) {
        return LongStream.rangeClosed(1, count)
                .mapToObj(seed -> new Run(instance, QUICK, seed))
                .toList();
    }

    private List<RunResult> run(Backend on, List<Run> runs) {
        try (CampaignRunner runner = CampaignRunner.open(directory, on, new PrintWriter(new StringWriter()))) {
            return runner.run(runs);
        }
    }

    private Path entryOf(RunResult result) {
        return directory.resolve("runs").resolve(result.run().key() + ".run.json");
    }
}
