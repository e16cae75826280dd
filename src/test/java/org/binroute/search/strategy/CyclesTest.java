package org.binroute.search.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.binroute.search.Fixture;
import org.binroute.search.accept.Annealing;
import org.binroute.search.solution.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fifty points cool in 2,000 iterations, of which a new plan is shaped for 600. */
class CyclesTest {
    private final Fixture fixture = Fixture.empty("A2-n50-1");
    private final Recombination recombination = fixture.recombination(true);
    private final FirstPlans firstPlans = new FirstPlans(
            fixture.solution,
            fixture.evaluator,
            fixture.incumbent,
            fixture.construction,
            fixture.improver(),
            fixture.planner,
            true,
            true);
    private final Cycles cycles = new Cycles(
            new Population(fixture.evaluator, recombination, fixture.random, 8),
            firstPlans,
            fixture.incumbent,
            fixture.random,
            50);

    @ParameterizedTest
    @ValueSource(ints = {1000, 3900, 5200})
    void aLonePlanCoolsOnceOverTheWholeBudget(int budget) {
        List<Double> phases = spend(budget);

        assertThat(cycles.number).isZero();
        assertThat(phases).isSorted();
        assertThat(phases.get(budget - 1)).isCloseTo(1, within(0.002));
    }

    @ParameterizedTest
    @CsvSource({"5400, 2", "12000, 4", "22000, 8", "40000, 8"})
    void asManyPlansAsCanFinishCoolInThreeQuartersAndOneIsRefinedInTheRest(int budget, int members) {
        int last = 3 * budget / 4;
        List<Double> first = spend(budget, last);

        assertThat(cycles.number).isZero();
        assertThat(cycles.members()).isEqualTo(members);
        assertThat(reheatings(first)).isEqualTo(members - 1);
        assertThat(first).allMatch(phase -> phase >= 0 && phase <= 1);
        assertThat(first.subList(600 * members, last)).isSorted();
        assertThat(first.get(last - 1)).isCloseTo(1, within(0.002));

        List<Double> rest = spend(budget);
        assertThat(cycles.number).isEqualTo(Cycles.LAST);
        assertThat(cycles.members()).isOne();
        assertThat(rest).startsWith(0.0).isSorted();
        assertThat(rest.get(rest.size() - 1)).isCloseTo(1, within(0.002));
    }

    @Test
    void aPopulationThatIsShapedTooLateForALastCycleCoolsToTheEnd() {
        spend(40_000, 1000);

        // The process stalls, until most of its time is gone.
        assertThat(cycles.advance(0.8)).isBetween(0.3, 0.9);
        assertThat(cycles.advance(0.9999)).isCloseTo(1, within(0.002));
        assertThat(cycles.number).isZero();
        assertThat(cycles.members()).isEqualTo(2);
    }

    @Test
    void anIslandWithFourMembersAdmitsEveryFourthMigrant() {
        spend(12_000, 6000);
        Annealing annealing = new Annealing(fixture.evaluator.scale, fixture.random, 50, 1, 1);
        Strategy strategy = new AnnealingStrategy(annealing, cycles, null, null, recombination, firstPlans, null, 50);
        Snapshot migrant = fixture.evaluator.snapshot();

        // Anything is better than no routes, so each migrant that is admitted gains.
        IntStream admitted = IntStream.rangeClosed(1, 12).filter(number -> {
            recombination.adoptionMargin = 0;
            fixture.evaluator.adopt(Snapshot.empty(fixture.instance));
            return strategy.receive(new Elite(migrant, 0));
        });

        assertThat(admitted).containsExactly(4, 8, 12);
    }

    @Test
    void aVeryLongBudgetEndsByRefiningOnePlan() {
        spend(100_000);

        assertThat(cycles.number).isEqualTo(Cycles.LAST);
        assertThat(cycles.members()).isOne();
    }

    @Test
    void aResumedPlanGetsNoCompany() {
        cycles.resumed = true;
        List<Double> phases = spend(9000);

        assertThat(cycles.members()).isOne();
        assertThat(reheatings(phases)).isEqualTo(3);
    }

    @Test
    void whereACoolingIsLongTheFirstPlanCoolsAloneToTheEnd() {
        Cycles slow = new Cycles(
                new Population(fixture.evaluator, recombination, fixture.random, 8),
                firstPlans,
                fixture.incumbent,
                fixture.random,
                400);
        fixture.construction.complete();
        fixture.incumbent.update();
        double budget = 8 * slow.length;
        double coldest = 0;
        for (; slow.iterations < 1.01 * slow.length; slow.iterations += 64) {
            coldest = Math.max(coldest, slow.advance(slow.iterations / budget));
        }

        assertThat(coldest).isGreaterThan(0.99);
        assertThat(slow.number).isOne();
    }

    /** Two islands make the quick cooling's 3,000 iterations in 1,500 each, unless 8% of the budget is less. */
    @ParameterizedTest
    @CsvSource({"10000, 800", "100000, 1500"})
    void aDividedPlanCoolsQuicklyFirstAndThenUntilTheEnd(int budget, int quick) {
        cycles.share(2);
        List<Double> first = spend(budget, quick);
        assertThat(cycles.expectedInCooling((double) quick / budget)).isCloseTo(Math.min(2000, 2 * quick), within(1.0));
        cycles.share(2);
        List<Double> rest = spend(budget);

        assertThat(first).startsWith(0.0).isSorted();
        assertThat(first.get(quick - 1)).isCloseTo(1, within(0.002));
        assertThat(rest).startsWith(0.0).isSorted();
        assertThat(rest.get(rest.size() - 1)).isCloseTo(1, within(0.002));
        assertThat(cycles.members()).isOne();
    }

    private static long reheatings(List<Double> phases) {
        return IntStream.range(1, phases.size())
                .filter(i -> phases.get(i) < phases.get(i - 1))
                .count();
    }

    private List<Double> spend(int budget) {
        return spend(budget, budget);
    }

    private List<Double> spend(int budget, int until) {
        fixture.construction.complete();
        fixture.incumbent.update();
        List<Double> phases = new ArrayList<>();
        for (; cycles.iterations < until; cycles.iterations++) {
            phases.add(cycles.advance((double) cycles.iterations / budget));
        }
        return phases;
    }
}
