package org.binroute.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.binroute.io.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a builder can get wrong; the readers' tests cover the rest of the validation. */
class ProblemTest {
    private static Problem.Builder problem() {
        return Problem.builder("monday")
                .wasteTypes("mixed")
                .addDepot(Depot.builder("yard").at(0, 0).build())
                .addVehicleType(VehicleType.builder("truck").capacity(10).build());
    }

    private static Point point(String id, double waste) {
        return Point.builder(id).at(1, 1).waste(waste).build();
    }

    @Test
    void theOnlyDepotIsImplied() {
        assertThat(problem().build().vehicleTypes().get(0).depot()).isEqualTo("yard");
        assertThatThrownBy(problem().addDepot(Depot.builder("annex").at(1, 1).build())::build)
                .hasMessage("vehicleTypes[0] (\"truck\"): needs a depot, since the problem has several");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY, 1.1e12})
    void namesTheFieldOfAnAmountOutOfRange(double waste) {
        assertThatThrownBy(problem().addPoint(point("p", waste))::build)
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.field()).contains("points[0].waste[0]"));
    }

    @Test
    void holdsTwentyThousandPointsAndNoMore() {
        List<Point> points =
                IntStream.range(0, 100_000).mapToObj(i -> point("p" + i, 1)).toList();

        assertThat(problem().points(points).build().place("p19999")).contains(points.get(19_999));
        assertThatThrownBy(problem().points(points).addPoint(point("more", 1))::build)
                .hasMessage("points: the limit is 100000 points, but there are 100001");
    }

    @Test
    void aMatrixMustCoverEveryPlace() {
        Matrix matrix = new Matrix(List.of("yard"), new double[1], null);

        assertThatThrownBy(problem().addPoint(point("p", 1)).matrix(matrix).distanceRule(DistanceRule.MATRIX)::build)
                .hasMessage("points[0] (\"p\"): is not among the ids of the matrix");
        assertThatThrownBy(problem().matrix(matrix)::build).hasMessageContaining("would be ignored");
    }

    @Test
    void aRoadMissingFromOneTableIsMissingFromBoth() {
        double none = Double.POSITIVE_INFINITY;
        Matrix matrix = new Matrix(List.of("a", "b"), new double[] {0, none, 1, 0}, new double[] {0, 1, none, 0});

        assertThat(matrix.duration(0, 1)).isInfinite();
        assertThat(matrix.distance(1, 0)).isInfinite();
    }

    @Test
    void copiesKeepEveryField() {
        Problem problem = Samples.everything();
        Problem copy = problem.toBuilder()
                .depots(problem.depots().stream()
                        .map(d -> d.toBuilder().build())
                        .toList())
                .vehicleTypes(problem.vehicleTypes().stream()
                        .map(v -> v.toBuilder().build())
                        .toList())
                .separationSites(problem.separationSites().stream()
                        .map(s -> s.toBuilder().build())
                        .toList())
                .waterStations(problem.waterStations().stream()
                        .map(w -> w.toBuilder().build())
                        .toList())
                .points(problem.points().stream()
                        .map(p -> p.toBuilder().build())
                        .toList())
                .build();

        assertThat(copy).usingRecursiveComparison().isEqualTo(problem);
    }

    @Test
    void plansAreEqualByValue() {
        Plan plan = Samples.planForEverything();

        assertThat(plan.toBuilder().build()).isEqualTo(plan).hasSameHashCodeAs(plan);
        assertThat(plan.toBuilder().cost(1).build()).isNotEqualTo(plan);
        assertThat(plan.toBuilder().routes(List.of()).build()).isNotEqualTo(plan);
    }

    @Property(seed = "1", tries = 200)
    void windowsAreSortedAndMergedWithoutChangingTheHours(
            @ForAll @Size(max = 6) List<@IntRange(max = 99) Integer> codes) {
        List<TimeWindow> given = codes.stream()
                .map(code -> new TimeWindow(code % 20, code % 20 + code % 7))
                .toList();
        List<TimeWindow> kept = Point.builder("p").timeWindows(given).build().timeWindows();

        for (int i = 1; i < kept.size(); i++) {
            assertThat(kept.get(i).open()).isGreaterThan(kept.get(i - 1).close());
        }
        for (double time = 0; time < 30; time += 0.5) {
            assertThat(isOpen(kept, time)).isEqualTo(isOpen(given, time));
        }
    }

    private static boolean isOpen(List<TimeWindow> windows, double time) {
        return windows.stream().anyMatch(window -> window.open() <= time && time <= window.close());
    }
}
