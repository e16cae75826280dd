package org.binroute.exact.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.binroute.exact.TinyProblems.served;
import static org.binroute.exact.TinyProblems.servingNothing;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.binroute.Solver;
import org.binroute.SolverOptions;
import org.binroute.exact.Prover;
import org.binroute.exact.TinyProblems;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MilpTest {
    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.rangeClosed(1, 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithLabellingAndTheSearch(long seed) throws Exception {
        Problem problem = TinyProblems.onGrid(seed, 5);
        Plan optimum = assertMilpAgreesWithLabelling(problem);

        Plan searched = new Solver(
                        problem,
                        SolverOptions.builder().iterations(2000).islands(1).build())
                .solve()
                .plan();

        assertThat(searched.unserved()).hasSameSizeAs(optimum.unserved());
        assertThat(searched.cost()).isCloseTo(optimum.cost(), within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithLabellingOnAnyRoads(long seed) throws Exception {
        assertMilpAgreesWithLabelling(TinyProblems.onRoads(seed, 5));
    }

    @Test
    void anEmptyDayCostsNothing() throws Exception {
        assertThat(solve(Milp.lpFile(TinyProblems.onGrid(1, 0), 0))).startsWith("Optimal - objective value 0");
    }

    @Test
    void namesCannotBreakOutOfTheirComment() {
        Problem problem = TinyProblems.onGrid(1, 30).toBuilder()
                .name("M\u00fcll\nEnd\n" + "x".repeat(600))
                .build();

        List<String> lines = Milp.lpFile(problem, 1).lines().toList();

        assertThat(lines).containsOnlyOnce("End").allMatch(line -> line.matches("[ -~]{1,255}"));
    }

    @Test
    void refusesTooManyPoints() {
        assertThatThrownBy(() -> Milp.lpFile(TinyProblems.onGrid(1, 101), 101))
                .isInstanceOf(InputException.class)
                .hasMessage("an LP file holds at most 100 points, and this problem has 101");
    }

    private Plan assertMilpAgreesWithLabelling(Problem problem) throws IOException, InterruptedException {
        Plan optimum = new Prover(problem)
                .prove(servingNothing(problem), Duration.ofMinutes(5))
                .plan();
        int served = served(problem, optimum);

        String verdict = solve(Milp.lpFile(problem, served));

        assertThat(verdict).startsWith("Optimal");
        assertThat(Double.parseDouble(verdict.substring(verdict.lastIndexOf(' '))))
                .isCloseTo(optimum.cost(), within(1e-5));
        if (!optimum.unserved().isEmpty()) {
            assertThat(solve(Milp.lpFile(problem, served + 1))).containsIgnoringCase("infeasible");
        }
        return optimum;
    }

    /** The first line of CBC's solution file. */
    private String solve(String lp) throws IOException, InterruptedException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(bin -> Files.isExecutable(Path.of(bin, "cbc"))),
                "the MILP solver cbc is not on the PATH; Debian's package is coinor-cbc");
        Path model = Files.writeString(folder.resolve("model.lp"), lp);
        Path solution = folder.resolve("solution.txt");
        Files.deleteIfExists(solution);
        Process cbc = new ProcessBuilder(
                        "cbc",
                        model.toString(),
                        "seconds",
                        "60",
                        "preprocess",
                        "off",
                        "cuts",
                        "off",
                        "heuristics",
                        "off",
                        "solve",
                        "solution",
                        solution.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(cbc.waitFor()).isZero();
        return Files.readAllLines(solution).get(0);
    }
}
