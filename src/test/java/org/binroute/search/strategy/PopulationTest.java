package org.binroute.search.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.binroute.search.Fixture;
import org.binroute.search.solution.Snapshot;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Without crossing, a recombination either adopts the other solution whole or changes nothing. */
class PopulationTest {
    private final Fixture fixture = Fixture.empty("A2-n50-1");
    private final Recombination recombination = fixture.recombination(false);
    private final Population population = new Population(fixture.evaluator, recombination, fixture.random, 8);

    private Snapshot dear;
    private Snapshot cheap;

    @BeforeEach
    void makeTwoPlans() {
        fixture.evaluator.penalties.prohibit();
        fixture.construction.complete();
        dear = fixture.evaluator.snapshot();
        fixture.improver().improveEverywhere();
        cheap = fixture.evaluator.snapshot();
        assertThat(cheap.objective().cost()).isLessThan(dear.objective().cost());
    }

    @Test
    void membersKeepTheirOwnRoutesAndPenalties() {
        double gap = dear.objective().cost() - cheap.objective().cost();
        fixture.evaluator.adopt(dear);
        fixture.evaluator.penalties.load = 7;
        population.park();
        fixture.evaluator.adopt(cheap);
        fixture.evaluator.penalties.load = 9;

        recombination.adoptionMargin = 1.01 * gap;
        population.rotate();
        assertThat(fixture.evaluator.snapshot().routes).isDeepEqualTo(dear.routes);
        assertThat(fixture.evaluator.penalties.load).isEqualTo(7);
        population.rotate();
        assertWorkingOn(cheap);
        assertThat(fixture.evaluator.penalties.load).isEqualTo(9);

        // Only a member that is dearer by more than the margin gives way.
        recombination.adoptionMargin = 0.99 * gap;
        population.rotate();
        assertWorkingOn(cheap);
        assertThat(fixture.evaluator.penalties.load).isEqualTo(7);
    }

    @Test
    void aNewBestPlanIsSavedButDoesNotReplaceAFaultySolutionThatPromisesMore() {
        // A truck holds one point. Two trucks drive 20 + 22, and an overloaded one 22.
        Snapshot valid = Fixture.withRoutes(1, new int[] {10, 0}, new int[] {11, 0})
                .evaluator
                .snapshot();
        Fixture own = Fixture.withRoutes(1, new int[] {10, 0, 11, 0});
        own.evaluator.penalties.load = 1;

        own.recombination(false).absorb(valid);

        assertThat(own.incumbent.cost()).isEqualTo(42);
        assertThat(own.solution.totals.cost).isEqualTo(22);
    }

    private void assertWorkingOn(Snapshot plan) {
        assertThat(fixture.solution.totals.cost).isCloseTo(plan.objective().cost(), within(1e-6));
    }

    @Test
    void aSolutionFallsBackOnTheBestPlanOnlyIfItIsClearlyDearer() {
        // Two routes take 2 + 4, and one takes 4.
        Fixture line = Fixture.withRoutes(9, new int[] {1, 0}, new int[] {2, 0});
        Snapshot apart = line.evaluator.snapshot();
        line.improver().improveEverywhere();
        line.evaluator.adopt(apart);

        line.recombination(false).fallBack(2.1);
        assertThat(line.evaluator.cost()).isEqualTo(6);
        line.recombination(false).fallBack(1.9);
        assertThat(line.evaluator.cost()).isEqualTo(4);
    }
}
