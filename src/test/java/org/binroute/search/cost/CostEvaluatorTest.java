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
import org.binroute.search.Parameters;
import org.binroute.search.Plans;
import org.binroute.search.RuleMix;
import org.binroute.search.localsearch.Rewrite;
import org.binroute.search.localsearch.TwoOptStar;
import org.binroute.search.service.Directions;
import org.binroute.search.service.GreedyRepair;
import org.binroute.search.service.Repair;
import org.binroute.search.shake.ChangeServices;
import org.binroute.search.shake.ChangeTruck;
import org.binroute.search.shake.CrossExchange;
import org.binroute.search.shake.MoveClusters;
import org.binroute.search.shake.ReassignTrips;
import org.binroute.search.shake.ReinsertPoint;
import org.binroute.search.shake.RelinkRoutes;
import org.binroute.search.shake.Shake;
import org.binroute.search.shake.SwapPoints;
import org.binroute.search.shake.SwapTails;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Rng;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The figures that are kept step by step, the walks and the checker must all agree. */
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
                if (shake.apply(1e4) && fixture.random.below(3) > 0) {
                    fixture.patterns.complete();
                    new Directions(fixture.solution, fixture.evaluator).choose();
                    repair.run(Double.POSITIVE_INFINITY);
                    fixture.patterns.complete();
                    changes.merge(shake.earnings.name, fixture.evaluator.value() != before ? 1 : 0, Integer::sum);
                    fixture.evaluator.commit();
                } else {
                    fixture.evaluator.rollback();
                    assertThat(fixture.evaluator.value()).isEqualTo(before);
                }
                Invariants.verify(fixture.solution, fixture.evaluator);
                checkedPlans += passesTheChecker(fixture) ? 1 : 0;
            }
        }
        assertThat(changes)
                .hasSizeGreaterThanOrEqualTo(mix == RuleMix.CORE ? 9 : 10)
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
        fixture.solution.insert(fixture.solution.trip(1), 1, 0);
        fixture.evaluator.settle();

        assertThat(fixture.solution.route(0).distance).isCloseTo(0.2 + 0.3 + 0.1, within(1e-12));
    }

    @Test
    void aLargeOverloadCountsSquared() {
        // A truck of 2 with three, and then with five, points of 1.
        assertThat(Fixture.withRoutes(2, new int[] {1, 0, 2, 0, 3, 0}).solution.totals.overload)
                .isCloseTo(1, within(1e-5));
        assertThat(Fixture.withRoutes(2, new int[] {1, 0, 2, 0, 3, 0, 4, 0, 5, 0}).solution.totals.overload)
                .isCloseTo(9 / Parameters.Penalty.SLIGHT_OVERLOAD, within(1e-5));
    }

    /** Returns whether the solution is valid and has routes, so that there was something to check. */
    private static boolean passesTheChecker(Fixture fixture) {
        if (!fixture.evaluator.isFeasible()) {
            return false;
        }
        Plan plan = Plans.toPlan(fixture.problem, fixture.evaluator.snapshot());
        Verdict verdict = Checker.check(fixture.instance.problem, plan);
        assertThat(verdict.faults()).isEmpty();
        assertThat(verdict.cost()).isCloseTo(plan.cost(), within(1e-6)).isLessThan(fixture.evaluator.cost() + 1e-6);
        return !plan.routes().isEmpty();
    }

    private static List<Shake> shakes(Fixture fixture) {
        Solution solution = fixture.solution;
        CostEvaluator evaluator = fixture.evaluator;
        Rng random = fixture.random;
        List<Shake> shakes = new ArrayList<>(List.of(
                fixture.strings(false),
                fixture.strings(true),
                new RelinkRoutes(solution, evaluator, fixture.planner, random),
                new ChangeServices(solution, evaluator.water, random),
                new SwapTails(
                        solution, new TwoOptStar(new Rewrite(solution, evaluator))::makeWithin, random, fixture.tally),
                new MoveClusters(solution, evaluator, fixture.insertion, random),
                new SwapPoints(solution, evaluator, random),
                new ReinsertPoint(solution, evaluator, fixture.insertion, random),
                new CrossExchange(solution, random, 3)));
        if (fixture.instance.rules.unloads) {
            shakes.add(new ReassignTrips(solution, evaluator, fixture.planner.lengths, random, fixture.tally));
        }

        if (fixture.instance.rules.mixed) {
            shakes.add(new ChangeTruck(solution, fixture.strings(true), random));
        }
        return shakes;
    }
}
