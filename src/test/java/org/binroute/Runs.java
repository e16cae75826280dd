package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;

import org.binroute.check.Checker;
import org.binroute.model.Plan;
import org.binroute.model.Problem;

/** Short runs of the solver that repeat exactly. */
final class Runs {
    private Runs() {}

    static SolverOptions.Builder options(int iterations) {
        return SolverOptions.builder().iterations(iterations).islands(1).threads(1);
    }

    /** Asserts that the plan is valid, and sends no truck out for nothing. */
    static Plan solve(Problem problem, SolverOptions.Builder options) {
        Plan plan = new Solver(problem, options.build()).solve().plan();
        assertThat(Checker.check(problem, plan).faults()).isEmpty();
        assertThat(Checker.check(problem, plan).routes())
                .as("every route serves a point")
                .allMatch(route -> route.totals().points() > 0 || plan.asOf().isPresent());
        return plan;
    }
}
