package org.binroute.exact;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.binroute.exact.TinyProblems.servingNothing;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.binroute.check.Checker;
import org.binroute.exact.instance.Ending;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.Matrix;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Unserved;
import org.binroute.model.Unserved.Reason;
import org.binroute.model.VehicleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ProverTest {
    private static final Duration AMPLE = Duration.ofMinutes(5);

    @Test
    void improvesAPoorPlan() {
        Problem problem = street(8, 4);

        Proof proof = new Prover(problem).prove(oneTruckEach(problem), AMPLE);

        // Out to 8 and back for the far four, out to 4 and back for the rest.
        assertThat(proof.plan().cost()).isEqualTo(24);
        assertThat(proof).isEqualTo(new Proof(proof.plan(), 24, Ending.OPTIMAL));
    }

    @Test
    void boundsAProblemTooLargeToProve() {
        Problem problem = street(100, 4);
        Plan start = oneTruckEach(problem);

        Proof proof = new Prover(problem).prove(start, AMPLE);

        // Each point owes a quarter of its round trip: 2 * 5050 / 4. The optimum is 2 * (4 + 8 + ... + 100).
        assertThat(proof.bound()).isBetween(2524.99, 2600.0);
        assertThat(proof.plan()).isSameAs(start);
        assertThat(proof.ending()).isEqualTo(Ending.TOO_LARGE);
    }

    @Test
    void keepsItsPlanAndBoundWhenMemoryRunsOut() {
        Problem problem = street(8, 4);
        Plan start = oneTruckEach(problem);

        Proof proof = new Prover(problem, Method::suitedTo, 1000).prove(start, AMPLE);

        assertThat(proof.bound()).isBetween(17.99, 24.0);
        assertThat(proof.plan()).isSameAs(start);
        assertThat(proof.ending()).isEqualTo(Ending.OUT_OF_MEMORY);
    }

    @Test
    void stopsWhenTimeRunsOutOrWhenCancelled() {
        Problem problem = street(40, 20);
        Plan start = oneTruckEach(problem);
        Prover prover = new Prover(problem);

        assertThat(prover.prove(start, Duration.ZERO).ending()).isEqualTo(Ending.OUT_OF_TIME);
        prover.cancel();
        assertThat(prover.prove(start, AMPLE).ending()).isEqualTo(Ending.CANCELLED);
    }

    @ParameterizedTest
    @EnumSource(
            value = DistanceRule.class,
            names = {"MATRIX", "NETWORK"},
            mode = EnumSource.Mode.EXCLUDE)
    void measuresLegsAsTheCheckerDoes(DistanceRule rule) {
        Problem problem = street(0, 2).toBuilder()
                .distanceRule(rule)
                .detourFactor(rule == DistanceRule.GREAT_CIRCLE ? 1.3 : 1)
                .depots(List.of(
                        Depot.builder("depot").at(0, 0).atLatLon(48.2, 16.4).build()))
                .addPoint(Point.builder("a")
                        .at(1.5, 7.2)
                        .atLatLon(48.3, 16.1)
                        .waste(1)
                        .build())
                .addPoint(Point.builder("b")
                        .at(-3, 2.4)
                        .atLatLon(-12, -170)
                        .waste(1)
                        .build())
                .build();

        Plan plan = new Prover(problem).prove(servingNothing(problem), AMPLE).plan();

        assertThat(plan.unserved()).isEmpty();
        assertThat(plan.cost()).isCloseTo(Checker.check(problem, plan).cost(), within(1e-8));
    }

    /** The one truck takes p1 and p2 in the start plan, and is better off with p1 and p3. */
    @ParameterizedTest
    @CsvSource({"4, FLEET", "50, DURATION", "Infinity, UNREACHABLE"})
    void givesATrueReasonForAPointThatItLeavesOut(double depotToP2, Reason reason) {
        double[] roads = new double[16];
        Arrays.fill(roads, 1);
        roads[2] = depotToP2;
        roads[2 * 4] = 5;
        roads[3 * 4 + 2] = POSITIVE_INFINITY;
        roads[2 * 4 + 3] = POSITIVE_INFINITY;
        Problem street = street(3, 2);
        Problem problem = street.toBuilder()
                .distanceRule(DistanceRule.MATRIX)
                .matrix(new Matrix(List.of("depot", "p1", "p2", "p3"), roads, null))
                .vehicleTypes(List.of(street.vehicleTypes().get(0).toBuilder()
                        .count(1)
                        .maxDuration(10)
                        .build()))
                .build();
        Plan start = Plan.builder("street")
                .cost(7)
                .addRoute(new Route("truck", 0, List.of(new Stop.Visit("p1"), new Stop.Visit("p2"))))
                .addUnserved(new Unserved("p3", Reason.FLEET))
                .build();

        Plan plan = new Prover(problem).prove(start, AMPLE).plan();

        assertThat(plan.cost()).isEqualTo(3);
        assertThat(plan.unserved()).containsExactly(new Unserved("p2", reason));
    }

    /** One unit of waste at each of 1, 2, 3 ... from the depot. */
    private static Problem street(int points, int capacity) {
        Problem.Builder problem = Problem.builder("street")
                .addWasteType("mixed")
                .addDepot(Depot.builder("depot").at(0, 0).build())
                .addVehicleType(VehicleType.builder("truck")
                        .depot("depot")
                        .capacity(capacity)
                        .build());
        for (int point = 1; point <= points; point++) {
            problem.addPoint(Point.builder("p" + point).at(point, 0).waste(1).build());
        }
        return problem.build();
    }

    private static Plan oneTruckEach(Problem street) {
        int points = street.points().size();
        Plan.Builder plan = Plan.builder(street.name()).cost(points * (points + 1.0));
        street.points().forEach(point -> plan.addRoute(new Route("truck", 0, List.of(new Stop.Visit(point.id())))));
        return plan.build();
    }
}
