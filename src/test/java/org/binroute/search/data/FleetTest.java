package org.binroute.search.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.search.Fixture;
import org.junit.jupiter.api.Test;

class FleetTest {
    @Test
    void typesThatDifferOnlyInNameAreOneKindAndThoseWithoutTrucksAreNone() {
        Problem.Builder problem = Fixture.grid(
                Fixture.truck("anna").capacity(5).count(1),
                Fixture.truck("sold").capacity(5).count(0),
                Fixture.truck("bert").capacity(5).count(2),
                Fixture.truck("large").capacity(6).count(1),
                Fixture.truck("barred").capacity(5).count(1));
        List<String> allowed = List.of("anna", "bert", "large");
        IntStream.range(0, 4)
                .forEach(x -> problem.addPoint(Point.builder("p" + x)
                        .at(x, 1)
                        .waste(1)
                        .allowedVehicleTypes(allowed)
                        .build()));

        Truck[] trucks = Fixture.empty(problem.build()).instance.trucks;

        assertThat(trucks).extracting(truck -> truck.count).containsExactly(3, 1, 1);
        assertThat(IntStream.range(0, 3).mapToObj(route -> trucks[0].type(route).id()))
                .containsExactly("anna", "bert", "bert");
    }
}
