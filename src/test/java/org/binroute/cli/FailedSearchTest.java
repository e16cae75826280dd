package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.binroute.FailedSearches;
import org.binroute.Solver;
import org.binroute.SolverResult;
import org.binroute.model.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code solve} does when an island throws or stalls. */
class FailedSearchTest {
    @TempDir
    Path folder;

    @Test
    void theBestPlanIsWrittenAndTheFailureNamed() {
        Cli run = solveFailing(new ArrayIndexOutOfBoundsException("Index 13"), plan -> plan);

        assertThat(run.exitCode()).isEqualTo(ExitCodes.INTERNAL_ERROR);
        assertThat(run.err())
                .contains("internal error", "Index 13", "The search failed", "the best from before")
                .doesNotContain("Done after");
        assertThat(run.out()).startsWith("cost ");
        assertThat(Cli.run("check", Samples.TINY, folder.resolve("plan.json")).out())
                .startsWith("The plan is valid.");
        assertThat(folder.resolve("sheets.csv")).isNotEmptyFile();
    }

    @Test
    void aPlanWithoutRoutesReplacesNothing() throws IOException {
        Path earlier = Files.copy(Samples.AA49389.resolve("plan.json"), folder.resolve("plan.json"));

        Cli run = solveFailing(
                new OutOfMemoryError(), plan -> Plan.builder("tiny").build());

        assertThat(run.exitCode()).isEqualTo(ExitCodes.INTERNAL_ERROR);
        assertThat(run.err()).contains("BINROUTE_JAVA_OPTS=-Xmx", "nothing is written");
        assertThat(earlier).hasSameBinaryContentAs(Samples.AA49389.resolve("plan.json"));
        assertThat(folder.resolve("sheets.csv")).doesNotExist();
    }

    private Cli solveFailing(Throwable cause, UnaryOperator<Plan> best) {
        SolveCommand flags = SolveCommand.ofPlain(List.of(Samples.TINY.toString(), "--iterations", "5"))
                .orElseThrow();
        flags.out = folder.resolve("plan.json");
        flags.reports.add(folder.resolve("sheets.csv"));
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        ProcessClock.restart();
        int exitCode = new SolveRun(flags, new PrintWriter(out), new PrintWriter(err)) {
            @Override
            SolverResult search(Solver solver) {
                SolverResult result = super.search(solver);
                throw FailedSearches.of(cause, result, best.apply(result.plan()));
            }
        }.run();
        return new Cli(exitCode, out.toString(), err.toString());
    }
}
