package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.binroute.Improvement;
import org.binroute.SolverOptions;
import org.binroute.io.Config;
import org.binroute.io.ConfigFiles;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.model.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class SolveCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsTheCostAndWritesAPlanThatCheckAccepts() {
        Cli run = Cli.run("solve", Samples.TINY, "--iterations", 200, "--seed", 7, "--out", plan());

        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).startsWith("cost         14.00").contains("4 of 4 points");
        assertThat(run.err()).startsWith("Solving last-unloading: 4 points").doesNotContain("\r ");
        assertThat(Cli.run("check", Samples.TINY, plan()).out()).endsWith(run.out());
        Map<String, Object> extras = PlanFiles.readExtras(plan());
        assertThat(extras).containsEntry("seed", 7L);
        assertThat(Convergence.from(extras))
                .last()
                .extracting(Improvement::cost)
                .isEqualTo(14.0);
    }

    @Test
    void unservedPointsExitThreeWithThePlanWritten() {
        Cli run = Cli.run("solve", Samples.TOO_FAR, "--iterations=10", "--out=" + plan());

        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.out()).contains("duration: p2");
        assertThat(written(Samples.TOO_FAR).unserved()).hasSize(1);
    }

    @Test
    void aBudgetThatIsAlreadySpentStillGivesAFullPlan() {
        assertThat(Cli.run("solve", Samples.TINY, "--time", "0s").out()).contains("4 of 4 points");
    }

    @Test
    void thePaperPresetStopsByItself() {
        Cli run = Cli.run("solve", Samples.TINY, "--preset", "paper");

        assertThat(run.exitCode()).isZero();
        assertThat(run.err()).contains("until it stops improving");
    }

    @Test
    void iterationsRepeatOnAnyThreadCount() {
        Cli.run("solve", Samples.FIFTY, "--iterations", 200, "--islands", 3, "--threads", 1, "--out", plan());
        Plan onOne = written(Samples.FIFTY);
        Cli.run("solve", Samples.FIFTY, "--iterations", 200, "--islands", 3, "--threads", 2, "--out", plan());

        assertThat(written(Samples.FIFTY).routes()).isEqualTo(onOne.routes());
    }

    @Test
    void resumesInPlaceWithoutLoss() {
        Cli.run("solve", Samples.FIFTY, "--iterations", 300, "--out", plan());
        double before = written(Samples.FIFTY).cost();
        Cli run = Cli.run("solve", Samples.FIFTY, "--iterations", 0, "--seed", 2, "--start", plan(), "--out", plan());

        assertThat(run.exitCode()).isZero();
        assertThat(written(Samples.FIFTY).cost()).isLessThanOrEqualTo(before);
    }

    @Test
    void flagsWinOverTheConfigFile() {
        Path config = folder.resolve("config.json");
        ConfigFiles.write(new Config(1, 3, "paper", Map.of("topology", "ring", "crossover", "off")), config);
        Cli.run(
                "solve",
                Samples.TINY,
                "--iterations",
                5,
                "--islands",
                2,
                "--set",
                "topology=none",
                "--config",
                config,
                "--out",
                plan());

        assertThat(PlanFiles.readExtras(plan()).get("settings"))
                .isEqualTo(Map.of(
                        "preset",
                        "paper",
                        "threads",
                        1L,
                        "islands",
                        2L,
                        "iterations",
                        5L,
                        "topology",
                        "none",
                        "crossover",
                        "off"));
    }

    @Test
    void writesEveryReportAskedFor() {
        Path page = folder.resolve("plan.html");
        Path sheet = folder.resolve("plan.csv");
        Cli.run("solve", Samples.TINY, "--iterations", 5, "--report", page, "--report", sheet);

        assertThat(page).content().contains("<html", "last-unloading");
        assertThat(sheet).content().contains("p1", "p4", "s1");
    }

    @Test
    void saysWhenAPlanHasHadLittleOrNoSearch() {
        Path page = folder.resolve("plan.html");

        assertThat(Cli.run("solve", Samples.FIFTY, "--time", "0s", "--report", page)
                        .err())
                .contains("Warning: This plan has had no search");
        assertThat(page).content().contains("This plan has had no search");
        assertThat(Cli.run("solve", Samples.FIFTY, "--iterations", 9, "--islands", 1)
                        .err())
                .contains("little search (9 iterations");
        assertThat(Cli.run("solve", Samples.TINY, "--iterations", 200).err()).doesNotContain("Warning");
    }

    @Test
    void setsTheResultBesideItsStart() {
        Path page = folder.resolve("plan.html");
        Cli.run("solve", Samples.TINY, "--iterations", 200, "--out", plan());
        Cli run = Cli.run("solve", Samples.TINY, "--iterations", 0, "--start", plan(), "--report", page);

        assertThat(run.out())
                .contains(
                        "this plan    trucks 1,",
                        "start        trucks 1,",
                        "cost 14.00, points served 4",
                        "No point moves");
        assertThat(page).content().contains("No point moves to another truck or day.");
    }

    @Test
    void helpListsTheSettings() {
        assertThat(Cli.run("solve", "--help").out())
                .contains(SolverOptions.knownSettings().keySet());
    }

    /** An @ stands for the test's folder. With a day to spend, only a refusal ends these runs in time. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--thraeds 2                       | --threads",
                "--threads two                     | 'two' is not an int",
                "--threads 0                       | threads must be from 1",
                "--iterations -1                   | must not be negative",
                "--time 2s                         | only once",
                "--seed                            | Missing required parameter",
                "--preset fast                     | default or paper",
                "--set topology                    | NAME=VALUE",
                "--set topology=star               | star",
                "--set colour=red                  | colour",
                "--config @/bad.json               | bad.json: threads must be from 1",
                "--start @/none.json               | none.json",
                "--out @/none/plan.json            | there is no folder",
                "--out @                           | it is a folder",
                "--out @/./problem.json            | it is an input",
                "--report @/plan.doc               | plan.doc",
                "--out @/a.html --report @/a.html  | two outputs",
            })
    void refusesBeforeSearching(String flags, String message) throws IOException {
        Path problem = Files.copy(Samples.TINY, folder.resolve("problem.json"));
        Files.writeString(folder.resolve("bad.json"), "{\"threads\": 0}");
        Stream<String> given = Arrays.stream(flags.split(" ")).map(word -> word.replace("@", folder.toString()));

        Cli run = Cli.run(Stream.concat(List.of("solve", problem, "--time", "24h").stream(), given)
                .toArray());

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("binroute: ").contains(message).doesNotContain("Exception");
    }

    private Path plan() {
        return folder.resolve("plan.json");
    }

    private Plan written(Path problem) {
        return PlanFiles.read(plan(), ProblemFiles.read(problem));
    }
}
