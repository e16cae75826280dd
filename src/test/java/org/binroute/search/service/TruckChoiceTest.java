package org.binroute.search.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.search.Fixture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TruckChoiceTest {
    @ParameterizedTest
    @CsvSource({"2, small", "1, large"})
    void aChangedRouteGoesOnTheCheapestTruckThatHoldsIt(int smallCapacity, String chosen) {
        Problem.Builder problem = Fixture.grid(
                Fixture.truck("large").capacity(3).fixedCost(9),
                Fixture.truck("small").capacity(smallCapacity).fixedCost(8));
        IntStream.rangeClosed(1, 3)
                .forEach(x -> problem.addPoint(
                        Point.builder("p" + x).at(x, 0).waste(1).build()));
        Fixture fixture = Fixture.empty(problem.build()).drive(new int[] {0, 1, 2});

        fixture.solution.remove(2);
        new TruckChoice(fixture.solution, fixture.evaluator, fixture.random).improve();

        assertThat(fixture.solution.route(0).truck.type(0).id()).isEqualTo(chosen);
    }
}
