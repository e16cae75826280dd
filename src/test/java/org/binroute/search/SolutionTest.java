package org.binroute.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.binroute.RandomProblems;
import org.binroute.RandomProblems.Level;
import org.binroute.check.Checker;
import org.binroute.check.Verdict;

class SolutionTest {
    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void theBooksSurviveEveryShakeCommitAndRollback(@ForAll int seed, @ForAll Level level) {
        Workbench bench = Benches.scrambled(RandomProblems.any(seed, 20, level));
        Solution solution = bench.solution;
        Refills refills = new Refills(bench);
        Repair repair = seed % 2 == 0 ? new OptimalRepair(bench, refills) : new GreedyRepair(bench);
        List<Shake> shakes = List.of(
                new StringShake(bench),
                new RelinkShake(bench, refills),
                bench.instance.rules.unloads ? new TripShake(bench, refills) : new ServiceShake(bench),
                new ServiceShake(bench),
                new SwapShake(bench),
                new InsertShake(bench),
                new CrossShake(bench, 3));
        Snapshot.of(solution).restore(solution);
        bench.auditor.audit();
        solution.commit();

        for (int step = 0; step < 80; step++) {
            double before = solution.value();
            if (shakes.get(step % shakes.size()).apply(before + 1e4) && bench.random.below(3) > 0) {
                repair.run(Double.POSITIVE_INFINITY);
                bench.auditor.audit();
                solution.commit();
            } else {
                solution.rollback();
                assertThat(solution.value()).isEqualTo(before);
            }
            assertThat(solution.value()).isCloseTo(Benches.recomputedValue(bench), within(1e-6));
            if (solution.isFeasible()) {
                Verdict verdict =
                        Checker.check(bench.instance.problem, Plans.toPlan(bench.instance, Snapshot.of(solution)));
                assertThat(verdict.faults()).isEmpty();
                assertThat(verdict.cost()).isCloseTo(solution.totals.cost, within(1e-6));
            }
        }
    }

    @Property(tries = 200, seed = "2", shrinking = ShrinkingMode.OFF)
    void anInsertionAddsItsPriceAndNoLessThanItsBound(@ForAll int seed, @ForAll boolean core) {
        Workbench bench = Benches.scrambled(RandomProblems.any(seed, 20, core ? Level.CORE : Level.EXACTLY_PRICED));
        Solution solution = bench.solution;
        InsertionPrice price = new InsertionPrice(solution, bench.links);

        for (int tries = 0; tries < 30; tries++) {
            int point = bench.anyRoutedPoint();
            int host = bench.anyRoutedPoint();
            if (point == host || point == Nodes.NONE || host == Nodes.NONE) {
                continue;
            }
            solution.remove(point);
            double before = solution.valueWithoutWater() - bench.prices.unserved;
            Trip trip = solution.trip(host);
            double bound = price.bound(trip, point, 0);
            bench.legs.begin(point);
            double detour = bench.legs.detour(host);
            double predicted = price.onLeg(trip, point, host, detour, 0);
            solution.insert(point, host);

            assertThat(solution.valueWithoutWater() - before).isCloseTo(predicted, within(1e-6));
            if (Double.isFinite(bound) && bench.instance.problem.matrix().isEmpty()) {
                assertThat(bound + trip.route.truck.perDistance * detour).isLessThan(predicted + 1e-6);
            }
            solution.rollback();
        }
    }
}
