package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicReference;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;
import org.binroute.RandomProblems.Level;
import org.binroute.check.Checker;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Unserved;

@PropertyDefaults(
        shrinking = ShrinkingMode.OFF,
        edgeCases = EdgeCasesMode.NONE,
        afterFailure = AfterFailureMode.PREVIOUS_SEED)
@StatisticsReport(StatisticsReportMode.OFF)
class StreetRulesTest {
    private static final double LEAST_PERCENT_USING_A_RULE = 5;

    @Property(tries = 100, seed = "7")
    void theSolverFindsTheOptimumAndEveryReasonIsTrue(@ForAll("seeds") int seed) {
        Problem problem = small(seed);

        Plan optimum = assertOptimal(seed, problem);

        assertThat(Checker.check(problem, optimum).faults()).isEmpty();
        requireShare(
                "serves three points",
                problem.points().size() - optimum.unserved().size() >= 3,
                50);
        RulesInUse.of(problem, optimum).forEach((rule, used) -> requireShare(rule, used, LEAST_PERCENT_USING_A_RULE));
    }

    /** Rare among random cases: a search has overloaded a truck, given an untrue reason or served too few on these. */
    @Property
    void theSolverFindsTheOptimumOfRareCases(@ForAll("rareSeeds") int seed) {
        assertOptimal(seed, small(seed));
    }

    @Property(tries = 150, seed = "11")
    void everyMixOfRulesGivesAValidPlan(
            @ForAll("seeds") int seed, @ForAll @IntRange(max = 30) int points, @ForAll Preset preset) {
        Problem problem = RandomProblems.any(seed, points, Level.ALL);

        Plan plan = new Solver(problem, options(preset, 400).build()).solve().plan();

        assertThat(Checker.check(problem, plan).faults()).isEmpty();
        requireShare("serves most points", 2 * plan.unserved().size() < points, 50);
        RulesInUse.of(problem, plan).forEach((rule, used) -> requireShare(rule, used, LEAST_PERCENT_USING_A_RULE));
    }

    @Provide
    Arbitrary<Integer> seeds() {
        return Arbitraries.integers().between(0, 1_000_000).withDistribution(RandomDistribution.uniform());
    }

    @Provide
    Arbitrary<Integer> rareSeeds() {
        return Arbitraries.of(188, 221, 264, 266, 384);
    }

    /** Returns the optimum by brute force. */
    private static Plan assertOptimal(int seed, Problem problem) {
        StreetBruteForce bruteForce = new StreetBruteForce(problem);
        Plan optimum = bruteForce.optimum();

        Plan plan = solveUntil(optimum, problem);

        String both = "seed " + seed + "\nfound   " + plan + "\noptimum " + optimum + "\n";
        assertThat(plan.unserved()).as(both).hasSameSizeAs(optimum.unserved());
        assertThat(plan.cost()).as(both).isCloseTo(optimum.cost(), within(0.01));
        for (Unserved unserved : plan.unserved()) {
            assertThat(unserved.reason() == Unserved.Reason.FLEET)
                    .as(both + unserved)
                    .isEqualTo(bruteForce.canServeAlone(unserved.id()));
        }
        return optimum;
    }

    /** Has 3 to 7 points. */
    private static Problem small(int seed) {
        return RandomProblems.onGrid(seed, 3 + seed % 5, Level.ALL);
    }

    private static void requireShare(String label, boolean holds, double leastPercent) {
        Statistics.label(label)
                .collect(holds)
                .coverage(cases -> cases.check(true).percentage(percent -> percent >= leastPercent));
    }

    /** Most cases need few of their iterations, and none can get below the optimum. */
    private static Plan solveUntil(Plan optimum, Problem problem) {
        AtomicReference<Solver> solver = new AtomicReference<>();
        SolverOptions.Builder options = options(Preset.DEFAULT, 3000).onImprovement(best -> {
            if (best.unserved() == optimum.unserved().size() && best.cost() < optimum.cost() + 0.01) {
                solver.get().cancel();
            }
        });
        solver.set(new Solver(problem, options.build()));
        return solver.get().solve().plan();
    }

    private static SolverOptions.Builder options(Preset preset, int iterations) {
        return SolverOptions.builder()
                .preset(preset)
                .iterations(iterations)
                .islands(2)
                .set("migration-interval", "100");
    }
}
