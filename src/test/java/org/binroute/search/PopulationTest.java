package org.binroute.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.binroute.io.ProblemFiles;
import org.binroute.network.Kernel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Without crossing, a recombination either adopts the other solution whole or changes nothing. */
class PopulationTest {
    private final Instance instance =
            new Instance(ProblemFiles.read(Path.of("instances/A2-n50-1.json")), Kernel.scalar());
    private final Workbench bench =
            new Workbench(instance, new Settings(false, Map.of("crossover", "off")), 1, new Stop());
    private final Repair repair = new OptimalRepair(bench, new Refills(bench));
    private final Improver improver = new Improver(bench, new Descent(bench), repair);
    private final Population population = new Population(bench, new Recombination(bench, improver));
    private Snapshot dear;
    private Snapshot cheap;

    @BeforeEach
    void makeTwoPlans() {
        new Construction(bench, repair).complete(false);
        dear = Snapshot.of(bench.solution);
        improver.improveEverywhere();
        cheap = Snapshot.of(bench.solution);
        assertThat(cheap.cost()).isLessThan(dear.cost());
    }

    @Test
    void membersKeepTheirOwnRoutesAndPrices() {
        double gap = dear.cost() - cheap.cost();
        bench.adopt(dear);
        bench.prices.load = 7;
        population.park();
        bench.adopt(cheap);
        bench.prices.load = 9;

        bench.adoptionMargin = 1.01 * gap;
        population.rotate();
        assertThat(Snapshot.of(bench.solution).routes).isDeepEqualTo(dear.routes);
        assertThat(bench.prices.load).isEqualTo(7);
        population.rotate();
        assertWorkingOn(cheap);
        assertThat(bench.prices.load).isEqualTo(9);

        // Only a member that is dearer by more than the margin gives way.
        bench.adoptionMargin = 0.99 * gap;
        population.rotate();
        assertWorkingOn(cheap);
        assertThat(bench.prices.load).isEqualTo(7);
    }

    @Test
    void aRetiredMemberGetsNoTurn() {
        bench.adopt(dear);
        population.park();
        population.retire();
        bench.adopt(cheap);
        bench.adoptionMargin = Double.POSITIVE_INFINITY;

        population.rotate();
        assertWorkingOn(cheap);
        assertThat(population.size()).isOne();
    }

    @Test
    void aRetiredMemberIsRecombinedWithUntilThePopulationIsCleared() {
        population.park();
        population.retire();

        bench.adopt(dear);
        population.rotate();
        assertWorkingOn(cheap);

        bench.adopt(dear);
        population.clear();
        population.rotate();
        assertWorkingOn(dear);
    }

    private void assertWorkingOn(Snapshot plan) {
        assertThat(bench.solution.totals.cost).isCloseTo(plan.cost(), within(1e-6));
    }
}
