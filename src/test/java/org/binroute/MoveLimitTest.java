package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.binroute.Shares.require;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;
import org.binroute.check.Checker;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.VehicleType;
import org.binroute.report.measure.Comparison;
import org.binroute.report.measure.Move;
import org.binroute.search.RuleMix;

/** The solver's count of moved points, against the count that the report shows. */
@PropertyDefaults(
        shrinking = ShrinkingMode.OFF,
        edgeCases = EdgeCasesMode.NONE,
        afterFailure = AfterFailureMode.PREVIOUS_SEED)
@StatisticsReport(StatisticsReportMode.OFF)
class MoveLimitTest {
    private static final int POINTS = 12;

    @Property(tries = 150, seed = "23")
    void theReportNeverShowsMoreMovesThanTheLimit(@ForAll(supplier = Seeds.class) int seed) {
        limit(seed);
    }

    static void limit(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        RuleMix mix = RuleMix.values()[random.nextInt(RuleMix.values().length)];
        Problem problem = withTrucks(mix.draw(seed, POINTS), 4, Integer.MAX_VALUE);
        Plan today = wasteful(problem, random);
        int limit = random.nextInt(5);
        SolverOptions.Builder options = Runs.options(200).start(today).maxMoves(limit);
        options.preset(random.nextInt(5) == 0 ? Preset.PAPER : Preset.DEFAULT);
        boolean underWay = problem.days().isEmpty() && !today.routes().isEmpty() && random.nextBoolean();
        boolean retires = underWay && random.nextBoolean();
        boolean shrinks = !underWay && random.nextInt(3) == 0;
        if (underWay) {
            options.from(random.nextInt(12));
        }
        if (retires) {
            options.retire(1);
        }
        Problem solved = shrinks ? withTrucks(problem, 2, 4) : problem;

        Plan plan = Runs.solve(solved, options);

        int moved = moved(solved, today, plan);
        assertThat(moved).as("seed " + seed).isLessThanOrEqualTo(limit);
        if (!retires && !shrinks) {
            assertThat(Objective.of(problem, plan)).isLessThanOrEqualTo(Objective.of(problem, today));
        }
        require("the limit is reached", limit > 0 && moved == limit, 30);
        require("a truck drops out", plan.routes().stream().anyMatch(route -> route.truck() > 0), 15);
        require("a week", mix == RuleMix.WEEK, 10);
        require("a truck is retired", retires, 10);
    }

    @Property(tries = 40, seed = "29")
    void swappingTheTrucksOfTwoRoutesNeverMovesFewerPoints(@ForAll(supplier = Seeds.class) int seed) {
        Problem problem = withTrucks(RuleMix.CORE.draw(seed, POINTS), 6, 4);
        Plan today = wasteful(problem, new Random(seed));

        Plan plan = Runs.solve(problem, Runs.options(200).start(today));

        int[] numbers = plan.truckNumbers();
        for (int one = 0; one < numbers.length; one++) {
            for (int other = 0; other < one; other++) {
                List<Route> swapped = new ArrayList<>();
                for (int r = 0; r < numbers.length; r++) {
                    Route route = plan.routes().get(r);
                    int number = numbers[r == one ? other : r == other ? one : r];
                    swapped.add(new Route(route.vehicleType(), route.departure(), route.stops(), null, number));
                }
                assertThat(moved(
                                problem, today, plan.toBuilder().routes(swapped).build()))
                        .as("seed %d, from %s to %s", seed, today.routes(), plan.routes())
                        .isGreaterThanOrEqualTo(moved(problem, today, plan));
            }
        }
        require("points move", moved(problem, today, plan) > 0, 50);
    }

    @Example
    void trucksThatDifferOnlyInNameKeepTheirRounds() {
        Sketch sketch = new Sketch();
        for (int axis = 0; axis < 3; axis++) {
            for (int step = 1; step <= 3; step++) {
                sketch.binOnAxis(axis, step);
            }
        }
        Problem problem = sketch.build(named("Ann"), named("Bo"), named("Cy"), named("Di"));
        Plan today = Plan.builder("today")
                .addRoute(route("Di", "p1", "p0", "p2"))
                .addRoute(route("Ann", "p5", "p3", "p4"))
                .addRoute(route("Cy", "p8", "p6", "p7"))
                .build();

        Plan plan = Runs.solve(problem, Runs.options(500).start(today));

        assertThat(plan.cost()).isEqualTo(18);
        assertThat(plan.routes()).extracting(Route::vehicleType).containsExactly("Di", "Ann", "Cy");
        assertThat(moved(problem, today, plan)).isZero();
    }

    @Example
    void theTrucksAfterAnEmptiedRouteKeepTheirNumbers() {
        Sketch sketch = new Sketch();
        sketch.bin(1, 0);
        sketch.bin(2, 0);
        sketch.bin(3, 0);
        sketch.bin(-1, 0);
        sketch.bin(-2, 0);
        sketch.bin(-3, 0);
        Problem problem = sketch.build(Sketch.truck(3));
        Plan today = Plan.builder("today")
                .addRoute(route("truck", "p0"))
                .addRoute(route("truck", "p1", "p2"))
                .addRoute(route("truck", "p3", "p4", "p5"))
                .build();

        Plan plan = Runs.solve(problem, Runs.options(500).start(today).maxMoves(1));

        assertThat(plan.cost()).isEqualTo(12);
        assertThat(plan.truckNumbers()).containsExactly(2, 3);
        assertThat(moved(problem, today, plan)).isOne();
    }

    private static int moved(Problem problem, Plan today, Plan plan) {
        Comparison comparison = Comparison.of(problem, today, Checker.check(problem, plan));
        return comparison.count(Move.Kind.TRUCK) + comparison.count(Move.Kind.DAY);
    }

    /** A valid plan of many short routes in no order, which it pays to merge. */
    private static Plan wasteful(Problem problem, Random random) {
        Plan plan = Runs.solve(withTrucks(problem, problem.vehicleTypes().get(0).count(), 2), Runs.options(0));
        List<Route> routes = new ArrayList<>(plan.routes());
        Collections.shuffle(routes, random);
        return plan.toBuilder().routes(routes).build();
    }

    private static Problem withTrucks(Problem problem, int count, int mostPoints) {
        return problem.toBuilder()
                .vehicleTypes(problem.vehicleTypes().stream()
                        .map(type -> type.toBuilder()
                                .count(count)
                                .maxPoints(Math.min(mostPoints, type.maxPoints()))
                                .build())
                        .toList())
                .build();
    }

    private static VehicleType.Builder named(String name) {
        return Sketch.truck(3).id(name).count(1);
    }

    private static Route route(String type, String... points) {
        return new Route(
                type, 0, List.of(points).stream().<Stop>map(Stop.Visit::new).toList());
    }
}
