package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.binroute.io.ConfigFiles;
import org.binroute.io.PlanFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TuneCommandTest {
    private static final String INSTANCE = "instances/A1-n50-1.json";

    @Test
    void writesAFileThatSolveReads(@TempDir Path directory) throws IOException {
        // Eight islands do eight times the work of one, so they must win.
        Path race = Files.writeString(
                directory.resolve("race.yaml"), "{iterations: 20, threads: 1, warm-up: 0s, race: {islands: [1, 8]}}");
        Path config = directory.resolve("config.json");
        Path plan = directory.resolve("plan.json");

        Cli tune = Cli.run("tune", race, INSTANCE, "--budget", "80 runs", "--out", directory);
        Cli solve = Cli.run("solve", INSTANCE, "--config", config, "--iterations", 20, "--out", plan);

        assertThat(tune.exitCode()).as(tune.err()).isZero();
        assertThat(tune.out()).contains("islands=8 beats the defaults", "--config " + config);
        assertThat(ConfigFiles.read(config).islands()).isEqualTo(8);
        assertThat(solve.exitCode()).as(solve.err()).isZero();
        assertThat(PlanFiles.readExtras(plan).toString()).contains("islands=8");
    }
}
