package org.binroute.network;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.binroute.Solver;
import org.binroute.SolverOptions;
import org.binroute.check.Checker;
import org.binroute.model.Plan;
import org.binroute.model.Problem;

/** The solver fails where the checker, which finds its own paths, refuses a plan. */
class SolvingOnRoadsTest {
    @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
    void plansOnAwkwardNetworksPassTheChecker(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int nodes) {
        Problem problem = RandomRoads.problem(seed, nodes, 20);

        assertThat(Checker.check(problem, solve(problem, 1)).faults()).isEmpty();
    }

    @Example
    void aProblemTooLargeForFullTablesRepeatsOnAnyNumberOfThreads() {
        Problem problem = RandomRoads.town(2101);

        Plan plan = solve(problem, 1);

        assertThat(plan.unserved()).isEmpty();
        assertThat(solve(problem, 2).routes()).isEqualTo(plan.routes());
    }

    private static Plan solve(Problem problem, int threads) {
        SolverOptions options = SolverOptions.builder()
                .iterations(100)
                .islands(2)
                .threads(threads)
                .build();
        return new Solver(problem, options).solve().plan();
    }
}
