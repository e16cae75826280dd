package org.binroute.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.binroute.io.ProblemFiles;
import org.binroute.network.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fifty points cool in 2,000 iterations, of which a new plan is shaped for 600. */
class CyclesTest {
    private final Instance instance =
            new Instance(ProblemFiles.read(Path.of("instances/A2-n50-1.json")), Kernel.scalar());
    private final Workbench bench = new Workbench(instance, new Settings(false, Map.of()), 1, new Stop());
    private final Repair repair = new OptimalRepair(bench, new Refills(bench));
    private final Construction construction = new Construction(bench, repair);
    private final Improver improver = new Improver(bench, new Descent(bench), repair);
    private final Recombination recombination = new Recombination(bench, improver);
    private final Cycles cycles = new Cycles(bench, recombination, construction);

    @ParameterizedTest
    @CsvSource({"1000, 1", "3900, 1", "4100, 2", "9000, 4", "16500, 8", "40000, 8"})
    void oneCycleCoolsAsManyPlansAsTheBudgetCanFinish(int budget, int members) {
        List<Double> phases = spend(budget);

        assertThat(cycles.number).isZero();
        assertThat(cycles.members()).isEqualTo(members);
        assertThat(reheatings(phases)).isEqualTo(members - 1);
        assertThat(phases).allMatch(phase -> phase >= 0 && phase <= 1);
        assertThat(phases.subList(600 * members, phases.size())).isSorted();
        assertThat(phases.get(budget - 1)).isCloseTo(1, within(0.002));
    }

    @Test
    void aVeryLongBudgetEndsByRefiningOnePlan() {
        spend(60_000);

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
    void membersKeepTheirOwnRoutesAndPrices() {
        Workbench uncrossed = new Workbench(instance, new Settings(false, Map.of("crossover", "off")), 1, new Stop());
        Improver unused = new Improver(uncrossed, new Descent(uncrossed), new GreedyRepair(uncrossed));
        Population population = new Population(uncrossed, new Recombination(uncrossed, unused));
        construction.complete(false);
        Snapshot dear = Snapshot.of(bench.solution);
        improver.improveEverywhere();
        Snapshot cheap = Snapshot.of(bench.solution);
        double gap = dear.cost() - cheap.cost();
        assertThat(gap).isPositive();

        uncrossed.adopt(dear);
        uncrossed.prices.load = 7;
        population.park();
        uncrossed.adopt(cheap);
        uncrossed.incumbent.update();
        uncrossed.prices.load = 9;

        uncrossed.adoptionMargin = 1.01 * gap;
        population.rotate();
        assertThat(Snapshot.of(uncrossed.solution).routes).isDeepEqualTo(dear.routes);
        assertThat(uncrossed.prices.load).isEqualTo(7);
        population.rotate();
        assertThat(uncrossed.solution.totals.cost).isCloseTo(cheap.cost(), within(1e-6));
        assertThat(uncrossed.prices.load).isEqualTo(9);

        // Only a member that is dearer by more than the margin gives way.
        uncrossed.adoptionMargin = 0.99 * gap;
        population.rotate();
        assertThat(uncrossed.solution.totals.cost).isCloseTo(cheap.cost(), within(1e-6));
        assertThat(uncrossed.prices.load).isEqualTo(7);
    }

    private static long reheatings(List<Double> phases) {
        return IntStream.range(1, phases.size())
                .filter(i -> phases.get(i) < phases.get(i - 1))
                .count();
    }

    private List<Double> spend(int budget) {
        construction.complete(false);
        bench.incumbent.update();
        List<Double> phases = new ArrayList<>();
        for (; cycles.iterations < budget; cycles.iterations++) {
            phases.add(cycles.advance((double) cycles.iterations / budget));
        }
        return phases;
    }
}
