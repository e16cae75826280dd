package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.binroute.study.campaign.FakeBackend.solved;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.binroute.study.bench.Bench;
import org.binroute.study.bench.Campaign;
import org.binroute.study.campaign.CampaignRunner;
import org.binroute.study.campaign.FakeBackend;
import org.binroute.study.campaign.Outcome;
import org.binroute.study.campaign.Run;
import org.binroute.study.campaign.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class GateCommandTest {
    @TempDir
    Path directory;

    @Test
    void failsOnlyBeyondTheMargin() throws IOException {
        Path before = results("before", "", run -> solved(100.0 * run.seed(), 0, 1));
        Path after = results("after", "", run -> solved(100.5 * run.seed(), 0, 1));

        Cli lenient = Cli.run("gate", before, after, "--margin", "0.6");
        Cli strict = Cli.run("gate", before, after, "--margin", "0.4%");

        assertThat(lenient.exitCode()).isZero();
        assertThat(lenient.out())
                .startsWith("Passed")
                .contains("Over 3 pairs", "cost +0.50 +/- 0.00%")
                .doesNotContain("Warning");
        assertThat(strict.exitCode()).isEqualTo(ExitCodes.FAULTS_FOUND);
        assertThat(strict.out()).startsWith("FAILED: the cost rose by more than the margin of 0.4%.");
        assertThat(Cli.run("gate", after, before, "--margin", 0).exitCode()).isZero();
    }

    @Test
    void noSavingMakesUpForAnUnservedPointOrAFailedRun() throws IOException {
        Path before = results("before", "", run -> solved(100, 0, 1));
        Path shorter = results("short", "", run -> solved(50, run.seed() == 2 ? 1 : 0, 1));
        Path broken = results("broken", "", run -> run.seed() == 2 ? new Outcome.Failed("crash") : solved(50, 0, 1));

        assertThat(Cli.run("gate", before, shorter, "--margin", 1).out()).startsWith("FAILED: it serves fewer points");
        assertThat(Cli.run("gate", before, broken, "--margin", 1).out())
                .startsWith("FAILED: a run failed in 1 of 3 pairs");
    }

    @Test
    void saysWhatElseDiffersAndWhenNoiseDecides() throws IOException {
        Path before = results("before", "seeds: 4", run -> solved(100, 0, 1));
        Path after = results("after", "threads: 2", run -> solved(97.5 + run.seed(), 0, 1));

        assertThat(Cli.run("gate", before, after, "--margin", 0.1).out())
                .contains(
                        "more seeds would settle it",
                        "threads is 4 before and 2 after",
                        "without a partner are left out: 1.");
    }

    @Test
    void refusesWhatCannotBePaired() throws IOException {
        Path before = results("before", "time: 1s", run -> solved(100, 0, 1));
        Path longer = results("longer", "time: 2s", run -> solved(100, 0, 1));
        Path others = results("others", "variants: [{label: a}, {label: b}]", run -> solved(100, 0, 1));

        assertThat(Cli.run("gate", before, longer, "--margin", 1).err()).contains("1000 ms before and 2000 ms after");
        assertThat(Cli.run("gate", before, others, "--margin", 1).err()).contains("nothing to compare");
        assertThat(Cli.run("gate", before, directory, "--margin", 1).err()).contains("no runs.csv there");
        assertThat(Cli.run("gate", directory, directory, "--margin", 1).err()).contains("neither a binroute launcher");
        assertThat(Cli.run("gate", before, before).exitCode()).isEqualTo(ExitCodes.BAD_INPUT);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the stand-in launchers are shell scripts")
    void runsTwoBuildsAndNeverTakesAnEditedOneForItsFormerSelf() throws IOException {
        Path before = launcher("before", 12, "{\"id\": \"a\"}, {\"id\": \"b\"}");
        Path after = launcher("after", 12, "{\"id\": \"b\"}, {\"id\": \"a\"}");
        Object[] gate = {
            "gate",
            before,
            after,
            Samples.triangle(directory, "t"),
            "--iterations",
            5,
            "--seeds",
            2,
            "--margin",
            1,
            "--out",
            directory
        };
        assertThat(Cli.run(gate).out()).startsWith("Passed").contains("Over 2 pairs", "Cold runs");

        launcher("after", 6, "{\"id\": \"a\"}");

        assertThat(Cli.run(gate).out()).startsWith("FAILED");
    }

    private Path launcher(String name, int cost, String stops) throws IOException {
        Path script = Files.createDirectories(directory.resolve(name)).resolve("binroute");
        Files.writeString(script, """
                #!/bin/sh
                [ "$1" = --version ] || echo '{"format": "binroute-plan/1", "problem": "t", "cost": %d,
                    "routes": [{"vehicleType": "truck", "stops": [%s]}]}' > "$4"
                """.formatted(cost, stops));
        assertThat(script.toFile().setExecutable(true)).isTrue();
        return script.getParent();
    }

    private Path results(String name, String yaml, Function<Run, Outcome> outcomes) throws IOException {
        Samples.triangle(directory, "t");
        Path file = Files.writeString(directory.resolve("c.yaml"), "instances: t.json\n" + yaml);
        Path folder = directory.resolve(name);
        try (CampaignRunner runner = new FakeBackend(outcomes).runnerIn(folder)) {
            new Bench(Campaign.read(file)).run(runner).writeInto(folder);
        }
        return folder;
    }
}
