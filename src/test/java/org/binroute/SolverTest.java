package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binroute.check.Checker;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(120)
class SolverTest {
    private static final Problem FIFTY = ProblemFiles.read(Path.of("instances/A2-n50-1.json"));

    static Stream<Arguments> cases() throws IOException {
        Path cases = Path.of("src/test/resources/cases");
        return Stream.concat(references(cases.resolve("core")), references(cases.resolve("rules")));
    }

    static Stream<Arguments> bestKnown() throws IOException {
        return references(Path.of("instances"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void findsTheAnswerWorkedOutOnPaper(Path file, double cost, String reasons) {
        Plan plan = solve(ProblemFiles.read(file), iterations(2000)).plan();

        assertThat(plan.cost()).isCloseTo(cost, within(1e-6));
        assertThat(plan.unserved().stream().map(left -> left.reason().label()).collect(Collectors.joining(" ")))
                .isEqualTo(reasons);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("bestKnown")
    void everyBestKnownCostHasItsPlan(Path file, double cost) {
        Problem problem = ProblemFiles.read(file);
        Plan plan = bestKnownPlan(problem);

        assertThat(Checker.check(problem, plan).faults()).isEmpty();
        assertThat(plan.unserved()).isEmpty();
        assertThat(plan.cost()).isCloseTo(cost, within(1e-3));
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void anIterationLimitGivesTheSamePlanOnAnyNumberOfThreads(Preset preset) {
        List<Plan> plans = Stream.of(1, 2, 5)
                .map(threads -> iterations(1000).preset(preset).islands(5).threads(threads))
                .map(options ->
                        solve(FIFTY, options.set("migration-interval", "100")).plan())
                .toList();

        assertThat(plans).containsOnly(plans.get(0));
    }

    @Test
    void anotherSeedGivesAnotherPlan() {
        assertThat(solve(FIFTY, iterations(50).seed(1)).plan())
                .isNotEqualTo(solve(FIFTY, iterations(50).seed(2)).plan());
    }

    @Test
    void aRunOfAFewIterationsStillServesEveryPoint() {
        Problem tight = ProblemFiles.read(Path.of("instances/A1-n500-2.json"));

        assertThat(solve(tight, iterations(300)).plan().unserved()).isEmpty();
    }

    @Test
    void thePaperPresetStopsByItsOwnRuleAndServesAll() {
        SolverOptions.Builder options =
                SolverOptions.builder().preset(Preset.PAPER).islands(3).threads(2);

        assertThat(solve(FIFTY, options.set("migration-interval", "100")).plan().unserved())
                .isEmpty();
    }

    @Test
    void comesWithinThreePercentOfTheBestKnownCostAtTwoHundredPoints() {
        Problem problem = ProblemFiles.read(Path.of("instances/A1-n200-1.json"));

        Plan plan = solve(problem, iterations(30_000).seed(1)).plan();

        assertThat(plan.unserved()).isEmpty();
        assertThat(plan.cost()).isLessThan(1.03 * bestKnownPlan(problem).cost());
    }

    @Test
    void neverReturnsWorseThanAValidStart() {
        Plan best = bestKnownPlan(FIFTY);

        assertThat(solve(FIFTY, iterations(20).start(best)).plan().cost()).isLessThan(best.cost() + 1e-3);
    }

    /** Neither handing the start back nor searching afresh passes this. */
    @Test
    void searchesOnFromAValidStart() {
        Problem problem = ProblemFiles.read(Path.of("instances/A1-n500-2.json"));
        Plan start = withTwoStopsSwapped(problem, bestKnownPlan(problem));

        Plan resumed = solve(problem, iterations(300).start(start)).plan();

        assertThat(resumed.unserved()).isEmpty();
        assertThat(resumed.cost()).isLessThan(start.cost() - 1);
        assertThat(solve(problem, iterations(300)).plan().cost()).isGreaterThan(start.cost());
    }

    @Test
    void repairsAStaleStart() {
        Plan yesterday = solve(FIFTY, iterations(2000)).plan();
        List<Point> points = new ArrayList<>(FIFTY.points().subList(5, 50));
        points.replaceAll(point -> point.toBuilder()
                .waste(point.waste(0) * 1.3, point.waste(1), point.waste(2), point.waste(3))
                .build());
        points.add(Point.builder("new").at(500, 500).waste(1, 1, 1, 1).build());
        Problem today = FIFTY.toBuilder().points(points).build();
        assertThat(Checker.check(today, yesterday).isValid()).isFalse();

        Plan plan = solve(today, iterations(2000).start(yesterday)).plan();

        assertThat(Checker.check(today, plan).faults()).isEmpty();
        assertThat(plan.unserved()).isEmpty();
    }

    @Test
    void theListenerHearsEveryStepOfTheConvergenceAndCanCancel() {
        List<Improvement> heard = new ArrayList<>();
        Solver[] solver = new Solver[1];
        SolverOptions options = SolverOptions.builder()
                .time(Duration.ofHours(1))
                .onImprovement(found -> {
                    heard.add(found);
                    if (heard.size() == 2) {
                        solver[0].cancel();
                    }
                })
                .build();
        solver[0] = new Solver(FIFTY, options);

        SolverResult result = solver[0].solve();

        assertThat(heard)
                .isEqualTo(result.convergence())
                .isSortedAccordingTo(Comparator.comparing(Improvement::elapsed));
        assertThat(heard.get(heard.size() - 1).cost()).isCloseTo(result.plan().cost(), within(1e-6));
    }

    @Test
    void aListenerThatFailsEndsTheRun() {
        SolverOptions.Builder options = SolverOptions.builder().time(Duration.ofHours(1));
        options.onImprovement(found -> {
            throw new ArithmeticException("mine");
        });

        assertThatThrownBy(() -> solve(FIFTY, options)).hasMessage("mine");
    }

    @Test
    void statisticsCountIterationsMigrantsAndLatencies() {
        Statistics statistics = solve(
                        FIFTY, iterations(1000).islands(2).profiled(true).set("migration-interval", "100"))
                .statistics();

        assertThat(statistics.iterations()).isEqualTo(2000);
        // Nine epochs end inside each island's run, and a migrant is used one epoch after it was sent.
        assertThat(statistics.migrantsSent()).isEqualTo(18);
        assertThat(statistics.migrationDelays().getTotalCount()).isEqualTo(16);
        assertThat(statistics.iterationTimes().getTotalCount()).isPositive();
        assertThat(statistics.operators()).anyMatch(operator -> operator.gain() > 0);
    }

    @Test
    void aBadSettingIsRefusedWithItsRange() {
        assertThatThrownBy(() -> SolverOptions.builder().set("topology", "star"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("none | ring | shuffle");
    }

    private static Plan bestKnownPlan(Problem problem) {
        return PlanFiles.read(Path.of("instances/plans", problem.name() + ".plan.json"), problem);
    }

    /** Makes the first route dearer by the first swap of neighbours that keeps it valid. */
    private static Plan withTwoStopsSwapped(Problem problem, Plan plan) {
        Route route = plan.routes().get(0);
        for (int stop = 1; stop < route.stops().size(); stop++) {
            List<Stop> stops = new ArrayList<>(route.stops());
            Collections.swap(stops, stop - 1, stop);
            List<Route> routes = new ArrayList<>(plan.routes());
            routes.set(0, new Route(route.vehicleType(), route.departure(), stops));
            Plan.Builder swapped = plan.toBuilder().routes(routes);
            Plan priced =
                    swapped.cost(Checker.check(problem, swapped.build()).cost()).build();
            if (priced.cost() > plan.cost() + 10
                    && Checker.check(problem, priced).isValid()) {
                return priced;
            }
        }
        throw new AssertionError("no swap keeps the plan valid");
    }

    private static SolverOptions.Builder iterations(int count) {
        return SolverOptions.builder().iterations(count).islands(1);
    }

    private static SolverResult solve(Problem problem, SolverOptions.Builder options) {
        return new Solver(problem, options.build()).solve();
    }

    private static Stream<Arguments> references(Path folder) throws IOException {
        return Files.readAllLines(folder.resolve("reference.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(row -> Arguments.of(folder.resolve(row[0]), Double.parseDouble(row[1]), row[2]));
    }
}
