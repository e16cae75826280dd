package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The best route of the sample has two legs of 2 and one of 2.828. */
class RoundingOptionTest {
    private static final Path SOLOMON = org.binroute.io.Samples.path("solomon.txt");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"none, 6.83", "nearest, 7.00", "tenths, 6.80", "DIMACS, 6.80"})
    void theFlagDecidesTheCostOfSolveAndCheck(String rounding, String cost) {
        Path plan = folder.resolve("plan.json");
        Cli solve = Cli.run("solve", SOLOMON, "--rounding", rounding, "--iterations", 20, "--out", plan);
        Cli check = Cli.run("check", SOLOMON, plan, "--rounding", rounding);

        assertThat(solve.out()).containsPattern("cost +" + cost);
        assertThat(check).isEqualTo(new Cli(0, "The plan is valid.\n" + solve.out(), ""));
    }

    @Test
    void theDefaultIsSaid() {
        Cli convert = Cli.run("convert", SOLOMON, "--out", folder.resolve("problem.json"));

        assertThat(convert.err())
                .startsWith("Note: Legs are cut to one decimal")
                .contains("--rounding");
        assertThat(folder.resolve("problem.json")).content().contains("euclidean-tenths");
    }

    @Test
    void aCampaignDoesNotReuseRunsOfAnotherRounding() {
        assertThat(bench("tenths")).content().contains("6.8").doesNotContain("6.82");
        assertThat(bench("none")).content().contains("6.82");
    }

    @Test
    void aCampaignFileMayChooseIt() throws IOException {
        Path campaign = Files.writeString(folder.resolve("campaign.yaml"), "rounding: none\n");

        Cli run = Cli.run("bench", campaign, SOLOMON, "--iterations", 20, "--warm-up", 0, "--out", folder);

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(folder.resolve("summary.csv")).content().contains("6.82");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "check", "exact", "convert", "report", "generate", "compare", "bench", "tune"})
    void everyCommandThatReadsAProblemHasIt(String command) {
        assertThat(Cli.run(command, "--help").out()).contains("--rounding");
    }

    @Test
    void refusesWhatCannotBeRounded() {
        Cli misspelt = Cli.run("solve", SOLOMON, "--rounding", "tenth");
        Cli manhattan = Cli.run("solve", org.binroute.io.Samples.path("round.txt"), "--rounding", "none");

        assertThat(misspelt.exitCode()).isEqualTo(2);
        assertThat(misspelt.err()).contains("\"tenths\"");
        assertThat(manhattan.exitCode()).isEqualTo(2);
        assertThat(manhattan.err()).contains("round.txt", "Euclidean distances only", "manhattan");
    }

    private Path bench(String rounding) {
        Cli run =
                Cli.run("bench", SOLOMON, "--rounding", rounding, "--iterations", 20, "--warm-up", 0, "--out", folder);
        assertThat(run.exitCode()).as(run.err()).isZero();
        return folder.resolve("summary.csv");
    }
}
