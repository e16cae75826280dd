package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.binroute.io.ProblemFiles;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.search.RuleMix;
import org.binroute.search.cost.Invariants;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Random problems with all rules mixed, on several islands, for long enough that populations form and cross. Under
 * assertions the search verifies its solution as it goes. {@code -Dsoak.seconds=1200} runs further seeds for so long.
 */
class SoakTest {
    private static final int QUICK_SEEDS = 10;

    @BeforeAll
    static void verifyEveryCommit() {
        System.setProperty(Invariants.PROPERTY, "true");
    }

    @AfterAll
    static void stopVerifying() {
        System.clearProperty(Invariants.PROPERTY);
    }

    @Test
    void noRandomProblemBreaksTheSearch() {
        long first = Long.getLong("soak.seed", 0);
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.getLong("soak.seconds", 0));
        long seed = first;
        for (; seed < first + QUICK_SEEDS || System.nanoTime() < end; seed++) {
            try {
                soak(seed, RuleMix.values()[(int) (seed % RuleMix.values().length)]);
            } catch (RuntimeException | AssertionError failure) {
                throw new AssertionError("repeat this with -Dsoak.seed=" + seed, failure);
            }
        }
        System.out.println("The soak test has solved " + (seed - first) + " problems.");
    }

    /** In the first, a rejected attempt ranks the longest routes. In the second, a repair drops one of a point's days. */
    @ParameterizedTest
    @CsvSource({"2268, PLANNER", "4754, WEEK"})
    void rareCasesDoNotBreakTheSearch(long seed, RuleMix mix) {
        assertThatNoException().isThrownBy(() -> soak(seed, mix));
    }

    /** Their donors have a trip more, and the trip home has visits with nothing to collect. */
    @ParameterizedTest
    @CsvSource({"crash-13-points, 100000, 1, 2", "hang-week, 8000, 3, 0"})
    @Timeout(120)
    void crossingIntoTheTripHomeGivesAPlan(String name, int iterations, long seed, int unserved) {
        Problem problem = ProblemFiles.read(Path.of("src/test/resources/cases/crashes", name + ".json"));
        Plan plan = Runs.solve(problem, Runs.options(iterations).islands(2).seed(seed));
        assertThat(plan.unserved()).hasSizeLessThanOrEqualTo(unserved);
    }

    private static void soak(long seed, RuleMix mix) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);

        int points = 4 + random.nextInt(random.nextInt(4) == 0 ? 90 : 20);
        Problem problem = withEmptyBins(mix.draw(seed, points), random);
        SolverOptions.Builder options = SolverOptions.builder()
                .iterations(points > 24 ? 1500 : 3000)
                .islands(2 + random.nextInt(2))
                .threads(1)
                .seed(seed)
                .set("migration-interval", "100");
        if (random.nextInt(8) == 0) {
            options.preset(Preset.PAPER);
        }
        Plan plan = Runs.solve(problem, options);
        if (random.nextInt(3) == 0) {
            options.iterations(500).start(plan);
            Runs.solve(problem, random.nextBoolean() ? options.maxMoves(random.nextInt(5)) : options.areas(true));
        }
    }

    /** A visit that collects nothing may stand between the last site and the depot. */
    private static Problem withEmptyBins(Problem problem, Random random) {
        int odds = random.nextBoolean() ? 4 : 1000;
        return problem.toBuilder()
                .points(problem.points().stream()
                        .map(point -> !point.buildsUp() && random.nextInt(odds) == 0
                                ? point.toBuilder().waste(0, 0).build()
                                : point)
                        .toList())
                .build();
    }
}
