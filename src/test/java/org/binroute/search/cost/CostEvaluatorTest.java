package org.binroute.search.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.binroute.check.Checker;
import org.binroute.check.Verdict;
import org.binroute.model.DistanceRule;
import org.binroute.model.Matrix;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.search.Fixture;
import org.binroute.search.Plans;
import org.binroute.search.RuleMix;
import org.binroute.search.service.ApproachRepair;
import org.binroute.search.service.GreedyRepair;
import org.binroute.search.service.Repair;
import org.binroute.search.shake.ChangeDays;
import org.binroute.search.shake.ChangeServices;
import org.binroute.search.shake.ChangeTruck;
import org.binroute.search.shake.CrossExchange;
import org.binroute.search.shake.DraftShakes;
import org.binroute.search.shake.ExchangeUnserved;
import org.binroute.search.shake.MoveClusters;
import org.binroute.search.shake.ReassignTrips;
import org.binroute.search.shake.ReinsertPoint;
import org.binroute.search.shake.RelinkRoutes;
import org.binroute.search.shake.RouteElimination;
import org.binroute.search.shake.Shake;
import org.binroute.search.shake.SwapPoints;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The figures that are kept step by step, the exact tier and the checker must all agree. */
class CostEvaluatorTest {
    private static final int PROBLEMS = 60;

    @ParameterizedTest
    @EnumSource(RuleMix.class)
    void theFiguresSurviveEveryShakeCommitAndRollback(RuleMix mix) {
        Map<String, Integer> changes = new HashMap<>();
        int checkedPlans = 0;
        for (int seed = 0; seed < PROBLEMS; seed++) {
            Problem problem = mix.draw(seed, 20);
            Fixture fixture = seed % 2 == 0
                    ? Fixture.scrambled(problem)
                    : Fixture.empty(problem).constructed();
            Repair repair = seed % 3 == 0 ? new GreedyRepair(fixture.solution, fixture.evaluator) : fixture.repair;
            List<Shake> shakes = shakes(fixture);
            for (int step = 0; step < 60; step++) {
                Shake shake = shakes.get(step % shakes.size());
                double before = fixture.evaluator.value();
                if (shake.apply(before + 1e4) && fixture.random.below(3) > 0) {
                    new ApproachRepair(fixture.solution, fixture.evaluator).run();
                    repair.run(Double.POSITIVE_INFINITY);
                    fixture.patterns.complete();
                    changes.merge(shake.earnings.name, fixture.evaluator.hasChanged() ? 1 : 0, Integer::sum);
                    fixture.evaluator.commit();
                } else {
                    fixture.solution.rollback();
                    assertThat(fixture.evaluator.value()).isEqualTo(before);
                }
                assertRoutesMatchTheirWalks(fixture);
                checkedPlans += passesTheChecker(fixture) ? 1 : 0;
            }
        }
        assertThat(changes)
                .hasSizeGreaterThanOrEqualTo(mix == RuleMix.CORE ? 10 : 12)
                .allSatisfy((name, count) -> assertThat(count).as(name).isPositive());
        assertThat(checkedPlans).isGreaterThan(PROBLEMS);
    }

    @Test
    void aClosedLegThatComesAndGoesLeavesNoTraceInTheLength() {
        double closed = 1e12;
        double[] legs = {0, 0.1, 0.2, 0.1, 0, closed, 0.2, 0.3, 0};
        Problem.Builder problem = Fixture.grid(Fixture.truck("truck").capacity(2))
                .distanceRule(DistanceRule.MATRIX)
                .matrix(new Matrix(List.of("yard", "a", "b"), legs, null));
        Stream.of("a", "b")
                .forEach(id -> problem.addPoint(Point.builder(id).waste(1).build()));
        Fixture fixture = Fixture.empty(problem.build()).drive(new int[] {0, 1});

        fixture.solution.remove(0);
        fixture.solution.insert(0, 1);

        assertThat(fixture.solution.route(0).distance).isCloseTo(0.2 + 0.3 + 0.1, within(1e-12));
    }

    @Test
    void aLargeOverloadCountsSquared() {
        // A truck of 2 with three, and then with five, points of 1.
        assertThat(Fixture.withRoutes(2, new int[] {1, 0, 2, 0, 3, 0}).solution.totals.overload)
                .isCloseTo(1, within(1e-5));
        assertThat(Fixture.withRoutes(2, new int[] {1, 0, 2, 0, 3, 0, 4, 0, 5, 0}).solution.totals.overload)
                .isCloseTo(9, within(1e-5));
    }

    private static void assertRoutesMatchTheirWalks(Fixture fixture) {
        RouteWalk walk = fixture.evaluator.walk;
        IntList places = new IntList(fixture.nodes.count());
        for (Route route : fixture.routes()) {
            fixture.solution.listPlaces(route, places);
            walk.follow(route.truck, places, fixture.nodes.skipped);
            assertThat(route.overload > 0).isEqualTo(walk.overload > 0);
            assertThat(route.barredVisits).isEqualTo(walk.barred);
            assertThat(route.distance).isCloseTo(walk.distance, within(1e-6));
            assertThat(route.skips).isEqualTo(walk.skips);
            assertThat(route.dry).isEqualTo(walk.dry);
            if (!skipsAreNamed(fixture, route)) {
                assertThat(route.late > 0 || walk.late == 0).isTrue();
            } else if (walk.late == 0 || !fixture.instance.rules.scheduleHasChoices) {
                assertThat(route.late).isCloseTo(walk.late, within(1e-6));
                assertThat(route.cost).isCloseTo(walk.cost, within(1e-6));
            } else {
                assertThat(route.late).isPositive();
            }
        }
    }

    /** A wash that only the water leaves out keeps its time until a repair names it. */
    private static boolean skipsAreNamed(Fixture fixture, Route route) {
        for (int node = route.start; node != route.end; node = fixture.nodes.next[node]) {
            if (fixture.solution.tank(node).skips > 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether the solution is valid and has routes, so that there was something to check. */
    private static boolean passesTheChecker(Fixture fixture) {
        if (!fixture.evaluator.isFeasible()) {
            return false;
        }
        Plan plan = Plans.toPlan(fixture.problem, Snapshot.of(fixture.solution));
        Verdict verdict = Checker.check(fixture.instance.problem, plan);
        assertThat(verdict.faults()).isEmpty();
        assertThat(verdict.cost()).isCloseTo(plan.cost(), within(1e-6)).isLessThan(fixture.solution.totals.cost + 1e-6);
        return !plan.routes().isEmpty();
    }

    /** Several hot attempts in a row, written as one. */
    private static Shake onDrafts(Fixture fixture) {
        DraftShakes drafts = new DraftShakes(fixture.solution, fixture.evaluator, fixture.insertion, fixture.random, 5);
        return new Shake("draft strings", fixture.solution, fixture.random) {
            @Override
            public boolean apply(double limit) {
                drafts.anneal(1e3, 12, 4);
                return drafts.write();
            }
        };
    }

    private static List<Shake> shakes(Fixture fixture) {
        Solution solution = fixture.solution;
        CostEvaluator evaluator = fixture.evaluator;
        Rng random = fixture.random;
        List<Shake> shakes = new ArrayList<>(List.of(
                fixture.strings(),
                onDrafts(fixture),
                new RelinkRoutes(solution, evaluator, fixture.planner, random),
                new ChangeServices(solution, evaluator.water, random),
                new RouteElimination(solution, evaluator, fixture.insertion, random),
                new ExchangeUnserved(solution, evaluator, fixture.insertion, random),
                new MoveClusters(solution, evaluator, fixture.insertion, random),
                new SwapPoints(solution, evaluator, random),
                new ReinsertPoint(solution, evaluator, fixture.insertion, random),
                new CrossExchange(solution, random, 3)));
        if (fixture.instance.rules.unloads) {
            shakes.add(new ReassignTrips(solution, evaluator, fixture.planner.lengths, random, fixture.tally));
        }
        if (fixture.instance.rules.periodic) {
            shakes.add(new ChangeDays(solution, evaluator, fixture.insertion, random));
        }
        if (fixture.instance.rules.mixed) {
            shakes.add(new ChangeTruck(solution, fixture.strings(), random));
        }
        return shakes;
    }
}
