package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.binroute.check.Checker;
import org.binroute.model.Lock;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Stop;
import org.binroute.search.Fixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plan that is large enough for islands to share. */
class DecompositionTest {
    private static final Problem CITY = city();

    /** Five islands are more than the plan has room for, so they form two teams. */
    @ParameterizedTest
    @ValueSource(ints = {2, 5})
    void theRoutesDoNotDependOnTheThreads(int islands) {
        SolverResult alone = solve(options(islands).threads(1));
        SolverResult together = solve(options(islands).threads(islands));

        assertThat(together.plan()).isEqualTo(alone.plan());
        assertThat(alone.statistics().migrantsSent()).isGreaterThan(islands);
    }

    /** From poor first plans, so that the gain grows with the work that is done. */
    @Test
    void islandsThatShareAPlanBeatThoseThatEachHaveOne() {
        double gain = 0;
        for (int seed = 1; seed <= 4; seed++) {
            SolverOptions.Builder options = options(3).seed(seed).set("savings", "off");
            gain -= solve(options).plan().cost();
            gain += solve(options.set("topology", "none")).plan().cost();
        }

        assertThat(gain).isPositive();
    }

    /** Islands that share a plan cross none. */
    @Test
    void aWeekIsDividedToo() {
        List<Point> points = new ArrayList<>(CITY.points());
        for (int i = 0; i < points.size(); i++) {
            points.set(i, points.get(i).toBuilder().frequency(1 + i % 2).build());
        }
        Problem week = CITY.toBuilder()
                .days(List.of("Mon", "Tue", "Wed", "Thu"))
                .points(points)
                .longestRouteCost(0.5)
                .build();

        SolverResult result = new Solver(week, options(2).build()).solve();

        assertThat(result.statistics().operators())
                .filteredOn(each -> each.name().equals("MX1"))
                .allMatch(each -> each.calls() == 0);
        assertThat(Checker.check(week, result.plan()).faults()).isEmpty();
        assertThat(result.plan().unserved()).isEmpty();
        assertThat(result.plan().cost())
                .isLessThan(result.convergence().get(0).cost())
                .isCloseTo(
                        result.convergence()
                                .get(result.convergence().size() - 1)
                                .cost(),
                        within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(ints = {2500, 6000, 10_000})
    void noFaultOutlastsTheBudgetInAPartThatDoesNotComeRoundAgain(int iterations) {
        Plan first = solve(options(1).iterations(0)).plan();

        assertThat(solve(options(1).iterations(iterations)).plan().cost()).isLessThan(0.99 * first.cost());
    }

    @Test
    void thePartsShareOneLimitOnMoves() {
        Plan start = solve(options(1).iterations(0)).plan();

        SolverResult result = solve(options(2).start(start).maxMoves(30));

        assertThat(result.statistics().migrantsSent()).isGreaterThan(2);
        assertThat(result.plan().cost()).isLessThan(start.cost());
        Map<String, Integer> before = trucks(start);
        assertThat(trucks(result.plan()).entrySet())
                .filteredOn(each -> !each.getValue().equals(before.get(each.getKey())))
                .hasSizeBetween(1, 30);
    }

    /** Each pair is far apart, and worth serving only now and then, so two parts could each take one of it. */
    @Test
    void twoPartsNeverServeOneLockOnTwoRoutes() {
        List<Point> points = new ArrayList<>(CITY.points());
        List<Lock> locks = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            points.set(i, points.get(i).toBuilder().skipCost(15.0).build());
            if (i % 2 == 1) {
                locks.add(Lock.together(List.of("p" + (i - 1), "p" + i)));
            }
        }
        Problem locked = CITY.toBuilder().points(points).locks(locks).build();

        SolverResult result = new Solver(locked, options(2).build()).solve();

        assertThat(result.statistics().migrantsSent()).isGreaterThan(2);
        assertThat(Checker.check(locked, result.plan()).faults()).isEmpty();
    }

    @Test
    void aRunThatIsCancelledKeepsWhatItsIslandsHaveFound() {
        Solver[] solver = new Solver[1];
        SolverOptions options = SolverOptions.builder()
                .time(Duration.ofMinutes(1))
                .set("cooling", "off")
                .threads(2)
                .onImprovement(better -> {
                    if (better.iteration() > 0) {
                        solver[0].cancel();
                    }
                })
                .build();
        solver[0] = new Solver(CITY, options);

        SolverResult result = solver[0].solve();

        assertThat(Checker.check(CITY, result.plan()).faults()).isEmpty();
        assertThat(result.plan().cost()).isLessThan(result.convergence().get(0).cost());
    }

    private static Map<String, Integer> trucks(Plan plan) {
        Map<String, Integer> trucks = new HashMap<>();
        int[] numbers = plan.truckNumbers();
        for (int r = 0; r < numbers.length; r++) {
            for (Stop stop : plan.routes().get(r).stops()) {
                trucks.put(((Stop.Visit) stop).id(), numbers[r]);
            }
        }
        return trucks;
    }

    private static SolverOptions.Builder options(int islands) {
        return SolverOptions.builder().iterations(3000).islands(islands);
    }

    private static SolverResult solve(SolverOptions.Builder options) {
        return new Solver(CITY, options.build()).solve();
    }

    private static Problem city() {
        Random random = new Random(1);
        Problem.Builder problem = Fixture.grid(Fixture.truck("truck").capacity(60));
        for (int i = 0; i < 1500; i++) {
            problem.addPoint(Point.builder("p" + i)
                    .at(random.nextInt(1000) - 500, random.nextInt(1000) - 500)
                    .waste(1 + random.nextInt(9))
                    .build());
        }
        return problem.build();
    }
}
