package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.binroute.Shares.require;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;
import org.binroute.check.Checker;
import org.binroute.check.RouteTrace;
import org.binroute.check.Verdict;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Progress;
import org.binroute.model.Route;
import org.binroute.model.VehicleType;
import org.binroute.replan.Routes;
import org.binroute.report.measure.Round;
import org.binroute.search.RuleMix;

/** Tells random days, alone or in a week, what has gone wrong, twice in a row, and then edits them. */
@PropertyDefaults(
        shrinking = ShrinkingMode.OFF,
        edgeCases = EdgeCasesMode.NONE,
        afterFailure = AfterFailureMode.PREVIOUS_SEED)
@StatisticsReport(StatisticsReportMode.OFF)
class ProgressPropertyTest {
    @Property(tries = 100, seed = "31")
    void anyPastIsTakenAsFactAndRemembered(@ForAll(supplier = Seeds.class) int seed) {
        Verdict last = follow(seed);

        require("the past has broken a rule", !last.pastFaults().isEmpty(), 5);
        require(
                "a truck is stranded",
                last.routes().stream().anyMatch(each -> each.route().stranded()),
                10);
    }

    static Verdict follow(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Problem problem = RuleMix.values()[random.nextInt(RuleMix.values().length)].draw(seed, 14);
        Problem morning = problem.locks().isEmpty()
                ? problem.toBuilder().points(problem.points().subList(2, 14)).build()
                : problem;
        Plan plan = Runs.solve(morning, Runs.options(40));
        if (plan.routes().isEmpty()) {
            return Checker.check(problem, plan);
        }
        String day = plan.routes().get(random.nextInt(plan.routes().size())).day();
        double now = 0;
        for (int round = 0; round < 2; round++) {
            now += random.nextInt(40) / 2.0;
            plan = replan(problem, plan, day, now, random);
        }
        edit(problem, plan, random);
        if (problem.days().size() > 1) {
            String next = problem.days()
                    .get((problem.days().indexOf(day) + 1) % problem.days().size());
            Runs.solve(problem, Runs.options(10).start(plan).day(next).from(5));
        }
        return Checker.check(problem, plan);
    }

    private static Plan replan(Problem problem, Plan start, String day, double now, Random random) {
        Verdict before = Checker.check(problem, start);
        SolverOptions.Builder options = Runs.options(60).start(start).from(now);
        List<Progress> news = new ArrayList<>();
        for (int r = 0; r < start.routes().size(); r++) {
            if (Objects.equals(start.routes().get(r).day(), day) && random.nextBoolean()) {
                news.add(draw(problem, r + 1, before.routes().get(r), random));
            }
        }
        news.forEach(options::progress);
        if (random.nextInt(4) == 0) {
            options.maxMoves(random.nextInt(3));
        }

        Plan plan = new Solver(problem, (day == null ? options : options.day(day)).build())
                .solve()
                .plan();

        Verdict after = Checker.check(problem, plan);
        assertThat(after.faults()).isEmpty();
        for (int r = 0; r < start.routes().size(); r++) {
            int successor = Round.of(after).indexOf(Round.of(before).get(r));
            if (start.routes().get(r).retired()) {
                assertThat(plan.routes().get(successor).retired()).isTrue();
            }
        }
        for (Progress truck : news) {
            int successor = Round.of(after).indexOf(Round.of(before).get(truck.route() - 1));
            if (truck.done() != null && !truck.done().isEmpty()) {
                List<String> done = new ArrayList<>(truck.done());
                List<String> past =
                        successor < 0 ? List.of() : past(problem, after.routes().get(successor));
                // No plan can have a point served before it opens.
                done.removeIf(id ->
                        !past.contains(id) && problem.place(id).orElseThrow().hasHours());
                assertThat(past).containsAll(done).endsWith(done.toArray(String[]::new));
            }
            if (truck.state() != Progress.State.WORKING) {
                assertThat(plan.routes().get(successor).retired()).isTrue();
            }
        }
        return plan;
    }

    private static Progress draw(Problem problem, int number, RouteTrace trace, Random random) {
        Progress truck = Progress.of(number);
        List<String> points = new ArrayList<>(Routes.points(problem, List.of(trace.route())));
        List<String> open = new ArrayList<>(points);
        switch (random.nextInt(4)) {
            case 0 -> truck = truck.withDelay(random.nextInt(25) - 10);
            case 1 -> truck = open.isEmpty() ? truck : truck.withAt(open.get(random.nextInt(open.size())));
            case 2 -> {
                Collections.shuffle(open, random);
                truck = truck.withDone(open.subList(0, random.nextInt(open.size() + 1)));
            }
            default ->
                truck = truck.withMissed(
                        points.stream().filter(any -> random.nextInt(3) == 0).toList());
        }
        if (truck.done() != null && random.nextInt(4) == 0) {
            VehicleType type = problem.vehicleType(trace.route().vehicleType()).orElseThrow();
            truck = truck.withAt(type.endDepot().orElse(type.depot()));
        }
        return random.nextInt(3) == 0 ? truck.withState(Progress.State.values()[random.nextInt(3)]) : truck;
    }

    private static void edit(Problem problem, Plan plan, Random random) {
        Editor editor = new Editor(problem);
        Verdict before = Checker.check(problem, plan);
        Plan again = editor.complete(plan);
        assertSamePast(problem, before, Checker.check(problem, again));
        String point =
                problem.points().get(random.nextInt(problem.points().size())).id();
        if (before.routes().stream().noneMatch(route -> past(problem, route).contains(point))) {
            for (Suggestion suggestion : editor.suggest(plan, point, 1)) {
                assertSamePast(problem, before, Checker.check(problem, suggestion.plan()));
            }
        }
    }

    private static void assertSamePast(Problem problem, Verdict before, Verdict after) {
        assertThat(pasts(problem, after)).isEqualTo(pasts(problem, before));
    }

    private static Set<List<String>> pasts(Problem problem, Verdict verdict) {
        List<List<String>> pasts = new ArrayList<>();
        verdict.routes().forEach(route -> pasts.add(past(problem, route)));
        pasts.removeIf(List::isEmpty);
        return Set.copyOf(pasts);
    }

    private static List<String> past(Problem problem, RouteTrace trace) {
        Route route = trace.route();
        return List.copyOf(Routes.points(
                problem, List.of(route.withStops(route.stops().subList(0, trace.pastStops())))));
    }
}
