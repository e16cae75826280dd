package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.binroute.RandomProblems.Level;
import org.binroute.check.Checker;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Unserved;

class StreetRulesTest {
    @Property(tries = 35, seed = "7", shrinking = ShrinkingMode.OFF)
    void noPlanOfTheBruteForceIsBetterAndEveryReasonIsTrue(@ForAll @IntRange(max = 1_000_000) int seed) {
        Problem problem = RandomProblems.onGrid(seed, 3, Level.ALL);
        StreetBruteForce bruteForce = new StreetBruteForce(problem);
        StreetBruteForce.Optimum optimum = bruteForce.optimum();

        Plan plan = solve(problem, Preset.DEFAULT, 5000);

        assertThat(3 - plan.unserved().size()).isGreaterThanOrEqualTo(optimum.served());
        if (3 - plan.unserved().size() == optimum.served()) {
            assertThat(plan.cost()).isLessThan(optimum.cost() + 0.01);
        }
        for (Unserved unserved : plan.unserved()) {
            boolean possibleAlone =
                    bruteForce.canServeAlone(Integer.parseInt(unserved.id().substring(1)));
            assertThat(unserved.reason() == Unserved.Reason.FLEET)
                    .as(unserved.toString())
                    .isEqualTo(possibleAlone);
        }
    }

    @Property(tries = 150, seed = "11", shrinking = ShrinkingMode.OFF)
    void everyMixOfRulesGivesAValidPlan(
            @ForAll @IntRange(max = 1_000_000) int seed,
            @ForAll @IntRange(max = 30) int points,
            @ForAll Preset preset) {
        Problem problem = RandomProblems.any(seed, points, Level.ALL);

        assertThat(Checker.check(problem, solve(problem, preset, 400)).faults()).isEmpty();
    }

    private static Plan solve(Problem problem, Preset preset, int iterations) {
        SolverOptions options = SolverOptions.builder()
                .preset(preset)
                .iterations(iterations)
                .islands(2)
                .set("migration-interval", "100")
                .build();
        return new Solver(problem, options).solve().plan();
    }
}
