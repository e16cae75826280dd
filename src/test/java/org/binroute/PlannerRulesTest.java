package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.binroute.Shares.require;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;
import org.binroute.check.Checker;
import org.binroute.check.Costs;
import org.binroute.model.Matrix;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Stop;
import org.binroute.model.TimeWindow;
import org.binroute.model.Unserved;
import org.binroute.model.Unserved.Reason;
import org.binroute.model.VehicleType;
import org.binroute.search.RuleMix;

/** The solver on random problems with planner rules, approaches, profiles and weeks. */
@PropertyDefaults(
        shrinking = ShrinkingMode.OFF,
        edgeCases = EdgeCasesMode.NONE,
        afterFailure = AfterFailureMode.PREVIOUS_SEED)
@StatisticsReport(StatisticsReportMode.OFF)
class PlannerRulesTest {
    private static final int ITERATIONS = 2000;
    private static final double LEAST_PERCENT = 3;

    @Property(tries = 100, seed = "31")
    void aDayIsOptimalAndEveryReasonIsTrue(@ForAll(supplier = Seeds.class) int seed) {
        Problem problem = tinyDay(seed);

        Plan plan = assertOptimal(problem, seed);

        Costs costs = Checker.check(problem, plan).costs();
        require("overtime", costs.overtime() > 0, LEAST_PERCENT);
        require("longest route", costs.longestRoutes() > 0, LEAST_PERCENT);
        require("open end", drives(problem, plan, VehicleType::openEnd), LEAST_PERCENT);
        require(
                "end depot",
                drives(
                        problem,
                        plan,
                        type -> !type.endDepot().orElse(type.depot()).equals(type.depot())),
                1);
        require("profile", drives(problem, plan, type -> type.profile().isPresent()), LEAST_PERCENT);
        require("slow truck", drives(problem, plan, type -> type.speedFactor() != 1), LEAST_PERCENT);
        require("slow crew", drives(problem, plan, type -> type.serviceTimeFactor() != 1), LEAST_PERCENT);
        require(
                "priority",
                serves(problem, plan, point -> point.priority() > 0) && has(plan, Reason.FLEET),
                LEAST_PERCENT);
        require("approach", serves(problem, plan, point -> point.approaches().size() > 1), LEAST_PERCENT);
        require(
                "optional and served",
                serves(problem, plan, point -> point.skipCost().isPresent()),
                LEAST_PERCENT);
        require("skipped", has(plan, Reason.SKIPPED), LEAST_PERCENT);
        require("range", has(plan, Reason.RANGE), LEAST_PERCENT);
    }

    @Property(tries = 60, seed = "37")
    void aWeekIsOptimalAndEveryReasonIsTrue(@ForAll(supplier = Seeds.class) int seed) {
        Problem problem = tinyWeek(seed);

        Plan plan = assertOptimal(problem, seed);

        require("patterns", serves(problem, plan, point -> point.patterns().isPresent()), LEAST_PERCENT);
        require("frequency", serves(problem, plan, point -> point.frequency().orElse(1) > 1), LEAST_PERCENT);
        require("bin capacity", serves(problem, plan, point -> point.binCapacity().length > 0), LEAST_PERCENT);
        require("wash frequency", serves(problem, plan, point -> point.washFrequency() > 0), LEAST_PERCENT);
        require("truck days", drives(problem, plan, type -> type.days().isPresent()), LEAST_PERCENT);
        require("days", has(plan, Reason.DAYS), LEAST_PERCENT);
    }

    /** A point that left all its days once left a route behind that only drove to a site. */
    @Example
    void aWeekKeepsNoEmptyRoute() {
        assertOptimal(tinyWeek(79), 79);
    }

    @Property(tries = 120, seed = "41")
    void everyMixGivesAValidPlan(
            @ForAll(supplier = Seeds.class) int seed,
            @ForAll @IntRange(max = 25) int points,
            @ForAll RuleMix mix,
            @ForAll Preset preset,
            @ForAll boolean areas) {
        Problem problem = mix.draw(seed, points);

        Plan plan = Runs.solve(problem, Runs.options(100).preset(preset).areas(areas));

        require("serves most points", 2 * plan.unserved().size() < points, 30);
    }

    @Property(tries = 6, seed = "43")
    void anyNumberOfThreadsGivesTheSameRoutes(@ForAll(supplier = Seeds.class) int seed) {
        Problem problem = (seed % 3 == 0 ? RuleMix.PLANNER : RuleMix.WEEK).draw(seed, 20);
        SolverOptions.Builder options = Runs.options(300).islands(3).set("migration-interval", "100");

        assertThat(Runs.solve(problem, options.threads(3))).isEqualTo(Runs.solve(problem, options.threads(1)));
    }

    static Problem tinyDay(int seed) {
        return forBruteForce(RuleMix.PLANNER.draw(seed, 3 + seed % 3));
    }

    /** In some, the first point wants a day on which trucks may not work. */
    static Problem tinyWeek(int seed) {
        Problem problem = forBruteForce(RuleMix.WEEK.draw(seed, 3));
        return withPoints(
                problem,
                point -> seed % 3 == 0 && point.id().equals("p0") && !point.buildsUp()
                        ? point.toBuilder()
                                .frequency(null)
                                .patterns(List.of(List.of("Mon")))
                                .build()
                        : point);
    }

    static Plan assertOptimal(Problem problem, int seed) {
        WeekBruteForce bruteForce = new WeekBruteForce(problem);
        Objective optimum = bruteForce.optimum();

        // Most are solved at once, and the full search would only repeat itself.
        Plan plan = Runs.solve(problem, Runs.options(ITERATIONS / 10).islands(2));
        if (optimum.isBetterThan(Objective.of(problem, plan).withCost(plan.cost() - 0.01))) {
            plan = Runs.solve(problem, Runs.options(ITERATIONS).islands(2));
        }

        String both = "seed " + seed + ": the optimum is " + optimum + ", found " + plan;
        assertThat(Objective.of(problem, plan).unservedByPriority()).as(both).isEqualTo(optimum.unservedByPriority());
        assertThat(plan.cost()).as(both).isCloseTo(optimum.cost(), within(0.01));
        for (Unserved unserved : plan.unserved()) {
            assertThat(unserved.reason()).as(both).isIn(trueReasons(problem, bruteForce, unserved.id()));
        }
        return plan;
    }

    private static Set<Reason> trueReasons(Problem problem, WeekBruteForce bruteForce, String id) {
        Point point = (Point) problem.place(id).orElseThrow();
        if (point.skipCost().isPresent()) {
            return Set.of(Reason.SKIPPED);
        }
        int idle = ~problem.week().workingDays();
        if (Arrays.stream(problem.week().patterns(point)).allMatch(days -> (days & idle) != 0)) {
            return Set.of(Reason.DAYS);
        }
        if (bruteForce.canServeAlone(id)) {
            return Set.of(Reason.FLEET);
        }
        Problem anyTime = withoutTimeLimits(problem);
        if (new WeekBruteForce(anyTime).canServeAlone(id)) {
            return Set.of(Reason.DURATION, Reason.TIME_WINDOW);
        }
        Problem anyRange = withTypes(
                anyTime,
                type -> type.toBuilder().maxDistance(Double.POSITIVE_INFINITY).build());
        return new WeekBruteForce(anyRange).canServeAlone(id)
                ? Set.of(Reason.RANGE)
                : Set.of(Reason.VEHICLE, Reason.CAPACITY, Reason.WATER, Reason.UNREACHABLE);
    }

    private static Problem withoutTimeLimits(Problem problem) {
        Problem open = problem.toBuilder()
                .separationSites(problem.separationSites().stream()
                        .map(site -> site.toBuilder().timeWindows(List.of()).build())
                        .toList())
                .waterStations(problem.waterStations().stream()
                        .map(station ->
                                station.toBuilder().timeWindows(List.of()).build())
                        .toList())
                .build();
        return withTypes(
                withPoints(
                        open, point -> point.toBuilder().timeWindows(List.of()).build()),
                type -> type.toBuilder()
                        .shift(TimeWindow.ALWAYS)
                        .breaks(List.of())
                        .maxDuration(Double.POSITIVE_INFINITY)
                        .build());
    }

    /** With whole times, and with roads on which no detour is a short cut. */
    private static Problem forBruteForce(Problem problem) {
        Map<String, Matrix> profiles = new HashMap<>(problem.profiles());
        profiles.replaceAll((name, matrix) -> shortestPaths(matrix));
        Problem direct = problem.toBuilder()
                .matrix(problem.matrix().map(PlannerRulesTest::shortestPaths).orElse(null))
                .profiles(profiles)
                .build();
        return withTypes(
                direct,
                type -> type.toBuilder()
                        .speedFactor(1 / type.speedFactor())
                        .serviceTimeFactor(1 / type.serviceTimeFactor())
                        .maxDistance(Math.floor(type.maxDistance() / 3))
                        .build());
    }

    private static Matrix shortestPaths(Matrix matrix) {
        int size = matrix.ids().size();
        double[] distances = new double[size * size];
        double[] durations = new double[size * size];
        for (int cell = 0; cell < distances.length; cell++) {
            boolean stays = cell / size == cell % size;
            distances[cell] = stays ? 0 : matrix.distance(cell / size, cell % size);
            durations[cell] = stays || !matrix.hasDurations() ? 0 : matrix.duration(cell / size, cell % size);
        }
        for (double[] legs : List.of(distances, durations)) {
            for (int via = 0; via < size; via++) {
                for (int cell = 0; cell < legs.length; cell++) {
                    legs[cell] = Math.min(legs[cell], legs[cell / size * size + via] + legs[via * size + cell % size]);
                }
            }
        }
        return new Matrix(matrix.ids(), distances, matrix.hasDurations() ? durations : null);
    }

    private static Problem withTypes(Problem problem, UnaryOperator<VehicleType> change) {
        return problem.toBuilder()
                .vehicleTypes(problem.vehicleTypes().stream().map(change).toList())
                .build();
    }

    private static Problem withPoints(Problem problem, UnaryOperator<Point> change) {
        return problem.toBuilder()
                .points(problem.points().stream().map(change).toList())
                .build();
    }

    private static boolean drives(Problem problem, Plan plan, Predicate<VehicleType> test) {
        return plan.routes().stream()
                .anyMatch(route ->
                        test.test(problem.vehicleType(route.vehicleType()).orElseThrow()));
    }

    private static boolean serves(Problem problem, Plan plan, Predicate<Point> test) {
        return plan.routes().stream()
                .flatMap(route -> route.stops().stream())
                .anyMatch(stop -> stop instanceof Stop.Visit visit
                        && problem.place(visit.id()).orElseThrow() instanceof Point point
                        && test.test(point));
    }

    private static boolean has(Plan plan, Reason reason) {
        return plan.unserved().stream().anyMatch(left -> left.reason() == reason);
    }
}
