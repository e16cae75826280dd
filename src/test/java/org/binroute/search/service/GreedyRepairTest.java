package org.binroute.search.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.network.Detours;
import org.binroute.search.Fixture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GreedyRepairTest {
    /** Two units fill the truck, and the site is a detour of 4 between the second point and the third. */
    @ParameterizedTest
    @CsvSource({"3, false", "5, true"})
    void aFullTruckCompactsOnlyWhereThatIsCheaperThanASite(int compactionCost, boolean unloads) {
        Problem.Builder problem = Fixture.grid(
                        Fixture.truck("truck").capacity(2).compactionRatio(0.5).compactionCost(compactionCost))
                .addSeparationSite(SeparationSite.builder("tip").at(2, 2).build());
        IntStream.rangeClosed(1, 3)
                .forEach(x -> problem.addPoint(
                        Point.builder("p" + x).at(x, 0).waste(1).build()));
        Fixture fixture = Fixture.empty(problem.build());
        RoutePlan plan = new RoutePlan(fixture.instance);
        plan.clear(fixture.instance.trucks[0]);
        IntStream.range(0, 3).forEach(point -> plan.add(point, Detours.DIRECT));

        new GreedyRepair(fixture.solution, fixture.evaluator).placeServices(plan);

        assertThat(plan.services)
                .containsExactly(Detours.DIRECT, unloads ? Detours.UNLOAD : Detours.DIRECT, Detours.UNLOAD);
    }
}
