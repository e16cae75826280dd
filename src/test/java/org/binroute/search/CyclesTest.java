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
import org.junit.jupiter.params.provider.ValueSource;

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
        Refills refills = new Refills(bench);
        Annealing annealing = new Annealing(bench, new Lottery(bench, refills, new TripShake(bench, refills)), cycles);
        annealing.advance(0.5);

        assertThat(IntStream.rangeClosed(1, 12).filter(migrant -> annealing.admitsMigrant()))
                .containsExactly(4, 8, 12);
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

    private static long reheatings(List<Double> phases) {
        return IntStream.range(1, phases.size())
                .filter(i -> phases.get(i) < phases.get(i - 1))
                .count();
    }

    private List<Double> spend(int budget) {
        return spend(budget, budget);
    }

    private List<Double> spend(int budget, int until) {
        construction.complete(false);
        bench.incumbent.update();
        List<Double> phases = new ArrayList<>();
        for (; cycles.iterations < until; cycles.iterations++) {
            phases.add(cycles.advance((double) cycles.iterations / budget));
        }
        return phases;
    }
}
