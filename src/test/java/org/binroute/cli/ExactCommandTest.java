package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.model.Plan;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ExactCommandTest {
    private static final Path CASES = Path.of("src/test/resources/cases");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvFileSource(resources = "/cases/core/reference.csv", numLinesToSkip = 1)
    void provesEveryCoreCase(String name, double cost, @Nullable String reason) {
        Path problem = CASES.resolve("core").resolve(name);
        Path out = folder.resolve("plan.json");

        Cli run = Cli.run("exact", problem, "--out", out);

        assertThat(run.exitCode()).isEqualTo(reason == null ? ExitCodes.DONE : ExitCodes.POINTS_UNSERVED);
        assertThat(run.out()).containsPattern("optimal +yes");
        Plan plan = PlanFiles.read(out, ProblemFiles.read(problem));
        assertThat(plan.cost()).isCloseTo(cost, within(1e-6));
        assertThat(plan.unserved()).allMatch(point -> point.reason().label().equals(reason));
        assertThat(PlanFiles.readExtras(out)).containsEntry("optimal", true);
        assertThat(boundIn(out)).isCloseTo(cost, within(1e-6));
    }

    @Test
    void givesAPlanAndABoundForALargeProblem() {
        Path problem = Path.of("instances/A1-n100-1.json");
        Path out = folder.resolve("plan.json");

        Cli run = Cli.run("exact", problem, "--time", "2s", "--out", out);

        assertThat(run.out()).contains("not proven");
        assertThat(PlanFiles.readExtras(out)).containsEntry("optimal", false);
        assertThat(boundIn(out))
                .isStrictlyBetween(
                        0.0, PlanFiles.read(out, ProblemFiles.read(problem)).cost());
    }

    @Test
    void writesTheMilp() {
        Path lp = folder.resolve("model.lp");

        Cli run = Cli.run("exact", CASES.resolve("core/either-but-not-both.json"), "--lp", lp);

        assertThat(run.exitCode()).isEqualTo(ExitCodes.POINTS_UNSERVED);
        assertThat(lp).content().contains("serving 1 of 2 points", "Minimize").endsWith("End\n");
    }

    @Test
    void refusesAStreetRuleByName() {
        Cli run = Cli.run("exact", CASES.resolve("rules/payload.json"));

        assertThat(run.exitCode()).isEqualTo(ExitCodes.BAD_INPUT);
        assertThat(run.err()).contains("payload.json: exact covers the core rules only", "uses payload");
    }

    @Test
    void refusesOneFileForBothOutputs() {
        Path both = folder.resolve("plan.json");

        Cli run = Cli.run("exact", CASES.resolve("core/tenths.json"), "--out", both, "--lp", both);

        assertThat(run.exitCode()).isEqualTo(ExitCodes.BAD_INPUT);
        assertThat(both).doesNotExist();
    }

    private static double boundIn(Path plan) {
        Map<String, Object> extras = PlanFiles.readExtras(plan);
        return ((Number) Objects.requireNonNull(extras.get("bound"))).doubleValue();
    }
}
