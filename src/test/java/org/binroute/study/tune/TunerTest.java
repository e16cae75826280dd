package org.binroute.study.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.binroute.io.Config;
import org.binroute.io.ConfigFiles;
import org.binroute.study.campaign.CampaignRunner;
import org.binroute.study.campaign.FakeBackend;
import org.binroute.study.campaign.Outline;
import org.binroute.study.campaign.Run;
import org.binroute.study.campaign.Samples;
import org.binroute.study.campaign.Variant;
import org.binroute.study.campaign.Way;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Races on made-up costs, where the right answer is known. */
class TunerTest {
    private static final String RACE = """
            time: 2s
            budget: 4m
            race: {islands: [1, 4, 8], topology: [none, shuffle]}
            """;
    private static final Config DEFAULTS = new Config(null, null, "default", Map.of());

    @TempDir
    Path directory;

    private FakeBackend backend = withEffect(run -> 0);

    @Test
    void combinesTwoHelpfulChangesAndDropsLosersEarly() throws IOException {
        backend = withEffect(run ->
                effect(run, "islands", "8", -1) + effect(run, "topology", "none", -1) + effect(run, "islands", "1", 3));

        TuneReport report = tune(RACE);

        assertThat(ConfigFiles.read(report.writeInto(directory)))
                .isEqualTo(new Config(null, 8, "default", Map.of("topology", "none")));
        assertThat(report.toText()).contains("beats the defaults: on " + freshSeeds() + " fresh seeds");
        assertThat(backend.executed()).hasSizeLessThanOrEqualTo(120);
        assertThat(backend.executed())
                .filteredOn(run -> run.variant().label().equals("islands=1"))
                .hasSize(Race.TRIALS_BEFORE_FIRST_TEST);
    }

    @Test
    void saysSoWhenTheDefaultsWin() throws IOException {
        backend = withEffect(run -> run.variant().label().equals("defaults") ? 0 : 2);

        TuneReport report = tune(RACE);

        assertThat(report.toText()).contains("Nothing beats the defaults: they won the race");
        assertThat(report.config()).isEqualTo(DEFAULTS);
    }

    @Test
    void keepsTheDefaultsWhenTheWinnerWasOnlyLuckyWithItsSeeds() throws IOException {
        backend = withEffect(run -> effect(run, "islands", "8", isFresh(run) ? 0.1 : -2));

        TuneReport report = tune(RACE);

        assertThat(report.toText()).containsPattern("Nothing beats the defaults: islands=8.* won the race, but");
        assertThat(report.config()).isEqualTo(DEFAULTS);
    }

    @Test
    void neverChoosesCheapPlansThatLeavePointsOut() throws IOException {
        backend = new FakeBackend(run ->
                run.variant().options().islands() == 1 ? FakeBackend.solved(1, 1, 1) : FakeBackend.solved(100, 0, 1));

        assertThat(tune(RACE).config()).isEqualTo(DEFAULTS);
        assertThat(backend.executed()).hasSizeLessThanOrEqualTo(120);
    }

    @Test
    void pinsOnlyTheThreadsThatTheUserHasSetOrThatHaveWon() throws IOException {
        backend = withEffect(run -> run.variant().label().equals("defaults") ? 0 : 2);

        assertThat(tune(RACE).toText()).contains("leaves threads and islands to the machine");
        assertThat(tune(RACE + "threads: 3").config().threads()).isEqualTo(3);
    }

    @Test
    void racesColdAndWarnsOfThreadsThatTheMachineLacks() throws IOException {
        backend.local();

        assertThat(tune("time: 2s\nbudget: 2m\nrace: {threads: [2, 64]}").toText())
                .startsWith("Warning: 64 threads share 4 cores here")
                .contains("Cold runs are whole processes");
        assertThat(backend.executed()).allMatch(run -> run.variant().way() == Way.COLD);
    }

    @Test
    void tunesForCoresThatTheMachineLacks() throws IOException {
        backend = withEffect(run -> run.variant().count("cores") == 64 ? effect(run, "topology", "ring", -1) : 0);

        TuneReport report = tune("time: 2s\nbudget: 2m\ncores: 64\nrace: {topology: [ring, shuffle]}");

        assertThat(report.config()).isEqualTo(new Config(null, null, "default", Map.of("topology", "ring")));
        assertThat(report.toText()).contains("Simulated runs");
    }

    @Test
    void takesTheSameCourseWhenResumed() throws IOException {
        String first = tune(RACE).toText();
        backend = withEffect(run -> 0);

        assertThat(tune(RACE).toText()).isEqualTo(first);
        assertThat(backend.executed()).isEmpty();
    }

    @Test
    void racesTheUsualOptionsThatAreNotFixed() throws IOException {
        tune("time: 1s\nbudget: 130 runs\nrace: {islands: 4}");

        assertThat(backend.executed())
                .allMatch(run -> run.variant().options().islands() == 4)
                .extracting(run -> run.variant().label())
                .contains("threads=1", "threads=2", "topology=none")
                .anyMatch(label -> label.startsWith("migration-interval="));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time: 2s; budget: 10s; race: {islands: [1, 2]}  | too small for 3 candidates; give at least 62s
            iterations: 9; budget: 1h                       | need a budget in runs
            budget: 300                                     | needs a unit
            time: 1s                                        | needs a budget
            budget: 1h; race: {time: [1s, 2s]}              | time cannot be raced
            budget: 1h; race: {threads: [4, 4]}             | nothing to race
            """)
    void refusesARaceThatCannotWork(String fields, String cause) {
        assertThatThrownBy(() -> tune(fields.replace("; ", "\n"))).hasMessageContaining(cause);
        assertThat(backend.executed()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource
    void theProjectsOwnRacesAreValid(Path file) {
        assertThat(new SearchSpace(Tuning.read(file).outline())
                        .candidates(Variant.named("defaults").on(2)))
                .hasSizeGreaterThan(1);
    }

    static List<Path> theProjectsOwnRacesAreValid() throws IOException {
        return Samples.projectFiles("binroute-tuning/1");
    }

    @Test
    void runsWithoutAnIterationChangeNoConfig() throws IOException {
        backend = new FakeBackend(run -> FakeBackend.solved(100 + effect(run, "islands", "8", -1), 0, 0));

        TuneReport report = tune(RACE);

        assertThat(ConfigFiles.read(report.writeInto(directory))).isEqualTo(DEFAULTS);
        assertThat(report.toText()).contains("The race decides nothing");
    }

    /** Seeds differ by up to 10%, which pairing must see through, and each run by up to 0.2%. */
    private static FakeBackend withEffect(ToDoubleFunction<Run> percent) {
        return new FakeBackend(run -> {
            double ofSeed = new SplittableRandom(run.seed()).nextDouble(10);
            double ofRun = new SplittableRandom(run.toString().hashCode()).nextDouble(0.2);
            return FakeBackend.solved(100 + ofSeed + ofRun + percent.applyAsDouble(run), 0, 1);
        });
    }

    private static double effect(Run run, String name, String value, double percent) {
        return run.variant().value(name).filter(value::equals).isPresent() ? percent : 0;
    }

    private static boolean isFresh(Run run) {
        return run.seed() > Outline.MAX_RUNS;
    }

    private long freshSeeds() {
        return backend.executed().stream().filter(TunerTest::isFresh).count() / 2;
    }

    private TuneReport tune(String yaml) throws IOException {
        Samples.triangle(directory, "t");
        Path file = Files.writeString(directory.resolve("race.yaml"), "instances: t.json\n" + yaml);
        try (CampaignRunner runner = backend.runnerIn(directory)) {
            return new Tuner(Tuning.read(file)).run(runner, new PrintWriter(Writer.nullWriter()));
        }
    }
}
