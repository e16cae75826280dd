package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.binroute.check.Checker;
import org.binroute.io.ProblemFiles;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Unserved;
import org.binroute.report.measure.Overlap;
import org.binroute.search.Plans;
import org.binroute.search.RuleMix;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Weeks, directions and planner rules whose answers are known. */
class PlannerCasesTest {
    private static final Path CASES = Path.of("src/test/resources/cases");

    @ParameterizedTest
    @CsvFileSource(resources = "/cases/week/reference.csv", numLinesToSkip = 1)
    void findsTheAnswerOfEachWeek(String file, double cost, @Nullable String reasons) {
        Plan plan = Runs.solve(ProblemFiles.read(CASES.resolve("week").resolve(file)), Runs.options(1000));

        assertThat(plan.cost()).isCloseTo(cost, within(1e-6));
        assertThat(plan.unserved().stream().map(left -> left.reason().label()).collect(Collectors.joining(" ")))
                .isEqualTo(Objects.requireNonNullElse(reasons, ""));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/cases/direction/reference.csv", numLinesToSkip = 1)
    void findsTheAnswerOfEachStreet(String file, double cost) {
        Plan plan = Runs.solve(ProblemFiles.read(CASES.resolve("direction").resolve(file)), Runs.options(1000));

        assertThat(plan.cost()).isCloseTo(cost, within(1e-6));
        assertThat(plan.unserved()).isEmpty();
    }

    /** It asks the search itself, since the solver would hand back a valid start that the search had garbled. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void aWeekIsResumedWithItsDaysWashesAndApproaches(int seed) {
        Problem problem = RuleMix.WEEK.draw(seed, 12);
        Plan start = Runs.solve(problem, Runs.options(100));

        SearchTask task =
                new SearchTask(new Tables(problem), Runs.options(0).start(start).build());
        Plan resumed = Plans.toPlan(task.searched, Objects.requireNonNull(task.start));

        assertThat(visits(resumed)).isNotEmpty().isEqualTo(visits(start));
        assertThat(resumed.cost()).isCloseTo(start.cost(), within(1e-6));
    }

    /** The drive costs 100. Six points are worth 120 together, and none is worth it alone. */
    @Test
    void optionalPointsAreServedWhereOnlyTheirClusterPays() {
        Sketch sketch = new Sketch();
        sketch.bin(0, 1);
        for (int i = 0; i < 6; i++) {
            sketch.bin(45 + i, 0).skipCost(20.0);
            sketch.bin(-45 - i, 0).skipCost(15.0);
        }

        Plan plan = Runs.solve(sketch.build(Sketch.truck(20)), Runs.options(2000));

        assertThat(plan.cost()).isEqualTo(2 + 100 + 6 * 15);
        assertThat(plan.unserved()).hasSize(6).allMatch(left -> left.reason() == Unserved.Reason.SKIPPED);
    }

    /** The truck holds 7: the urgent 4, then the most of the middling that fit, and then the nearest of the rest. */
    @Test
    void aShortFleetServesThreePrioritiesInTheirOrder() {
        Sketch sketch = new Sketch();
        sketch.bin(30, 0).waste(4).priority(5);
        sketch.bin(1, 0).waste(3).priority(1);
        sketch.bin(20, 0).priority(1);
        sketch.bin(-20, 0).priority(1);
        for (int y = 1; y <= 7; y++) {
            sketch.bin(0, y);
        }

        Plan plan = Runs.solve(sketch.build(Sketch.truck(7).count(1)), Runs.options(2000));

        assertThat(plan.unserved())
                .extracting(Unserved::id)
                .containsExactlyInAnyOrder("p1", "p5", "p6", "p7", "p8", "p9", "p10");
        assertThat(plan.cost()).isEqualTo(60 + 40 + 2);
    }

    @Test
    void areasOverlapLess() {
        Problem problem = ProblemFiles.read(Path.of("instances/A1-n200-1.json"));

        Plan free = Runs.solve(problem, Runs.options(2000));
        Plan apart = Runs.solve(problem, Runs.options(2000).areas(true));

        assertThat(apart.unserved()).isEmpty();
        assertThat(Overlap.of(problem, Checker.check(problem, apart)).share())
                .isLessThan(Overlap.of(problem, Checker.check(problem, free)).share() / 2);
    }

    @Test
    void areasNeedCoordinates() {
        Problem roads = ProblemFiles.read(CASES.resolve("direction/to-the-end.json"));
        Problem problem = roads.toBuilder()
                .points(roads.points().stream()
                        .map(point -> point.toBuilder().position(null).build())
                        .toList())
                .build();

        assertThatThrownBy(() -> Runs.solve(problem, Runs.options(0).areas(true)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("areas need", problem.points().get(0).id(), "has no x and y");
    }

    private static List<List<Object>> visits(Plan plan) {
        return plan.routes().stream()
                .flatMap(route -> route.stops().stream()
                        .filter(Stop.Visit.class::isInstance)
                        .map(stop -> visit(route, (Stop.Visit) stop)))
                .toList();
    }

    private static List<Object> visit(Route route, Stop.Visit visit) {
        return Arrays.asList(route.day(), route.vehicleType(), visit.id(), visit.wash(), visit.approach());
    }
}
