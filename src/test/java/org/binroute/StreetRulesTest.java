package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
    // The two properties on small problems share these, so they see the same cases.
    private static final int SMALL_CASES = 100;
    private static final String SMALL_SEED = "7";

    private static final double LEAST_PERCENT_USING_A_RULE = 5;

    @Property(tries = SMALL_CASES, seed = SMALL_SEED)
    void theSolverFindsTheOptimumAndEveryReasonIsTrue(@ForAll("seeds") int seed) {
        assertOptimal(seed);
    }

    /** Rare among random cases: a search has overloaded a truck, given an untrue reason or served too few on these. */
    @Property
    void theSolverFindsTheOptimumOfRareCases(@ForAll("rareSeeds") int seed) {
        assertOptimal(seed);
    }

    @Property(tries = SMALL_CASES, seed = SMALL_SEED)
    void theOptimaAreValidAndUseEveryRule(@ForAll("seeds") int seed) {
        Problem problem = small(seed);

        Plan optimum = new StreetBruteForce(problem).optimum();

        assertThat(Checker.check(problem, optimum).faults()).isEmpty();
        requireShare(
                "serves three points",
                problem.points().size() - optimum.unserved().size() >= 3,
                50);
        RulesInUse.of(problem, optimum).forEach((rule, used) -> requireShare(rule, used, LEAST_PERCENT_USING_A_RULE));
    }

    @Property(tries = 150, seed = "11")
    void everyMixOfRulesGivesAValidPlan(
            @ForAll("seeds") int seed, @ForAll @IntRange(max = 30) int points, @ForAll Preset preset) {
        Problem problem = RandomProblems.any(seed, points, Level.ALL);

        Plan plan = solve(problem, preset, 400);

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

    private static void assertOptimal(int seed) {
        Problem problem = small(seed);
        StreetBruteForce bruteForce = new StreetBruteForce(problem);
        Plan optimum = bruteForce.optimum();

        Plan plan = solve(problem, Preset.DEFAULT, 3000);

        String both = "seed " + seed + "\nfound   " + plan + "\noptimum " + optimum + "\n";
        assertThat(plan.unserved()).as(both).hasSameSizeAs(optimum.unserved());
        assertThat(plan.cost()).as(both).isCloseTo(optimum.cost(), within(0.01));
        for (Unserved unserved : plan.unserved()) {
            assertThat(unserved.reason() == Unserved.Reason.FLEET)
                    .as(both + unserved)
                    .isEqualTo(bruteForce.canServeAlone(unserved.id()));
        }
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
