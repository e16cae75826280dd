package org.binroute.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.binroute.model.Depot;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.VehicleType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostToleranceTest {
    /** The route is 10 long and takes 10, so it costs the fixed cost and 20 times the rate. */
    @ParameterizedTest
    @CsvSource({
        "0,    1,    0,     20.009,             true",
        "0,    1,    0,     20.011,             false",
        "1e9,  1,    0,     1000000020.011,     false",
        "0,    1,    1.7e9, 20.011,             false",
        "0,    1,    1e15,  20.011,             false",
        "1e12, 1e12, 0,     21000000000000.02,  true",
        "1e12, 1e12, 0,     21000000000001,     false",
        "0,    1e6,  1.7e9, 20000000.25,        true",
        "0,    1e6,  1.7e9, 20000010,           false",
        "0,    1,    0,     Infinity,           false",
        "0,    1,    0,     NaN,                false"
    })
    void allowsACentOrElseWhatDoublesLose(double fixed, double rate, double departure, double claim, boolean valid) {
        Problem problem = Problem.builder("one")
                .wasteTypes("mixed")
                .addDepot(Depot.builder("yard").at(0, 0).build())
                .addVehicleType(VehicleType.builder("truck")
                        .capacity(1)
                        .fixedCost(fixed)
                        .costPerDistance(rate)
                        .costPerTime(rate)
                        .build())
                .addPoint(Point.builder("p").at(3, 4).waste(1).build())
                .build();
        Route route = new Route("truck", departure, List.of(new Stop.Visit("p")));

        assertThat(Checker.check(
                                problem,
                                Plan.builder("one").addRoute(route).cost(claim).build())
                        .faults())
                .extracting(Fault::rule)
                .isEqualTo(valid ? List.of() : List.of(Rule.COST));
    }
}
