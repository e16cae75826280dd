package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.binroute.Shares.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;
import org.binroute.RandomProblems.Level;
import org.binroute.check.Checker;
import org.binroute.check.RouteTrace;
import org.binroute.check.Step;
import org.binroute.check.Verdict;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Stop;
import org.binroute.report.measure.Round;
import org.binroute.search.RuleMix;

/** Re-plans random days with every street and planner rule, and compares the checker's traces before and after. */
@PropertyDefaults(
        shrinking = ShrinkingMode.OFF,
        edgeCases = EdgeCasesMode.NONE,
        afterFailure = AfterFailureMode.PREVIOUS_SEED)
@StatisticsReport(StatisticsReportMode.OFF)
class DayUnderWayPropertyTest {
    private static final int POINTS = 14;
    private static final int NEW_POINTS = 3;

    private record Replanned(List<Step> past, boolean retires, boolean servesMore) {}

    @Property(tries = 200, seed = "19")
    void thePastStaysAndNothingElseBeginsEarlier(@ForAll(supplier = Seeds.class) int seed) {
        Replanned day = replan(seed);

        require("a wash is past", day.past.stream().anyMatch(Step::washed), 20);
        require(
                "a break is past",
                day.past.stream().anyMatch(step -> step.place().isEmpty()),
                10);
        require(
                "a compaction is past",
                day.past.stream().anyMatch(step -> !step.compacted().isEmpty()),
                5);
        require("a truck is retired", day.retires, 20);
        require("more is served", day.servesMore, 20);
    }

    static Replanned replan(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Problem problem = draw(seed, random);
        Problem morning = problem.toBuilder()
                .points(problem.points().subList(NEW_POINTS, POINTS))
                .build();
        Plan start = Runs.solve(morning, Runs.options(100));
        Verdict before = Checker.check(problem, start);
        double now = moment(before, random);
        int retired = !start.routes().isEmpty() && random.nextInt(3) == 0
                ? random.nextInt(start.routes().size())
                : -1;
        SolverOptions.Builder options = Runs.options(200).start(start).from(now);
        options.preset(random.nextInt(5) == 0 ? Preset.PAPER : Preset.DEFAULT);

        Plan plan = Runs.solve(problem, retired < 0 ? options : options.retire(retired + 1));

        Verdict after = Checker.check(problem, plan);
        List<Step> past = new ArrayList<>();
        for (int r = 0; r < plan.routes().size(); r++) {
            int was = Round.of(before).indexOf(Round.of(after).get(r));
            RouteTrace route = after.routes().get(r);
            int fixed = was < 0 ? 0 : fixedSteps(before.routes().get(was), now);
            String where = "seed " + seed + ", route " + (r + 1) + " at " + now;
            if (fixed > 0) {
                assertSameUpTo(fixed, route, before.routes().get(was), where);
            } else {
                assertThat(route.route().departure()).as(where).isGreaterThanOrEqualTo(now);
            }
            List<Step> future = route.steps().subList(fixed, route.steps().size());
            assertThat(future).as(where).allMatch(step -> step.start() >= now || step.stop() <= route.pastStops());
            if (was >= 0 && was == retired) {
                assertThat(future).as(where).noneMatch(step -> step.place().orElse(null) instanceof Point);
            }
            past.addAll(route.steps().subList(0, fixed));
        }
        assertThat(past)
                .as("seed " + seed)
                .hasSize(before.routes().stream()
                        .mapToInt(route -> fixedSteps(route, now))
                        .sum());
        if (retired < 0) {
            Plan unchanged = Runs.solve(problem, Runs.options(0).start(start).from(Double.MAX_VALUE));
            assertThat(Objective.of(problem, plan)).isLessThanOrEqualTo(Objective.of(problem, unchanged));
        }
        return new Replanned(
                past, retired >= 0, after.totals().points() > before.totals().points());
    }

    private static Problem draw(int seed, Random random) {
        Problem problem = RandomProblems.any(seed, POINTS, seed % 3 == 0 ? Level.CORE : Level.ALL);
        problem = random.nextBoolean() ? RuleMix.withPlannerRules(problem, random) : problem;
        return random.nextInt(3) == 0 ? RuleMix.withApproaches(problem, random) : problem;
    }

    /** All times of these problems are multiples of a half, so many moments fall exactly on a departure. */
    private static double moment(Verdict plan, Random random) {
        double end = plan.routes().stream().mapToDouble(RouteTrace::end).max().orElse(0);
        return random.nextInt(2 * (int) end + 4) / 2.0 - 1;
    }

    /** The steps up to the last place, the depot included, for which the truck has left by then. */
    private static int fixedSteps(RouteTrace route, double now) {
        int fixed = 0;
        double left = route.route().departure();
        for (int i = 0; i < route.steps().size() && left <= now; i++) {
            if (route.steps().get(i).place().isPresent()) {
                fixed = i + 1;
                left = route.steps().get(i).end();
            }
        }
        return fixed;
    }

    private static void assertSameUpTo(int steps, RouteTrace after, RouteTrace before, String where) {
        List<Stop> stops = before.route().stops();
        assertThat(after.route().departure()).as(where).isEqualTo(before.route().departure());
        assertThat(after.route().stops())
                .as(where)
                .startsWith(stops.subList(0, Math.min(steps, stops.size())).toArray(Stop[]::new));
        // A truck that goes out again first waits at the depot, and may take a break there.
        boolean leavesAgain = after.route().stops().size() > stops.size();
        for (int i = 0; i < (leavesAgain ? Math.min(steps, stops.size()) : steps); i++) {
            assertThat(figures(after.steps().get(i)))
                    .as(where)
                    .isEqualTo(figures(before.steps().get(i)));
        }
    }

    private static List<Double> figures(Step step) {
        return List.of(step.arrival(), step.start(), step.end(), step.load(0), step.load(1), step.water());
    }
}
