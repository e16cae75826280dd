package org.binroute.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.binroute.io.ProblemFiles;
import org.binroute.io.Samples;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.GeoPosition;
import org.binroute.model.Matrix;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Unserved;
import org.binroute.model.VehicleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
    private static final Problem EVERYTHING = Samples.everything();

    @Test
    void addsUpEveryPartOfTheCost() {
        Verdict verdict = Checker.check(EVERYTHING, Samples.planForEverything());

        // A 20 by 10 rectangle at 2 a unit; out from 10 to 69 at 0.5; one truck, refill and compaction.
        assertThat(verdict.faults()).isEmpty();
        assertThat(verdict.costs()).isEqualTo(new Costs(120, 29.5, 100, 20, 7, 0, 0, 0, 0, 0));
        assertThat(verdict.totals()).isEqualTo(new Totals(60, 59, 1, 3, 2, 1, 1, 1));
    }

    @Test
    void tracesEachStopAndTheWayHome() {
        List<Step> steps = Checker.check(EVERYTHING, Samples.planForEverything())
                .routes()
                .get(0)
                .steps();

        assertThat(steps.stream().map(step -> step.place().map(Object::toString).orElse("break")))
                .containsExactly("café", "tap", "break", "school", "park", "mill", "kiln", "yard");
        assertThat(steps).extracting(Step::distance).containsExactly(4.0, 10.0, 10.0, 20.0, 24.0, 30.0, 50.0, 60.0);
        assertThat(steps).extracting(Step::driving).containsExactly(2.0, 3.0, 0.0, 5.0, 2.0, 3.0, 10.0, 5.0);
        assertThat(steps.get(0).peakLoad(0)).isEqualTo(8);
        assertThat(steps.get(0).load(0)).isEqualTo(4);
    }

    @Test
    void threeTenthsFit() {
        assertThat(faults("core/tenths", 0, "p1 p2 p3")).doesNotContain(Rule.CAPACITY);
    }

    @Test
    void theDriveGoesOnAroundBreaks() {
        // 300 of driving and two breaks of 30 reach the point just as it closes at 360.
        assertThat(faults("rules/breaks-on-a-long-drive", 0, "0 1 p1")).isEmpty();
        assertThat(faults("rules/breaks-on-a-long-drive", 1, "0 1 p1")).containsExactly(Rule.TIME_WINDOW, Rule.SHIFT);
    }

    @Test
    void waitingCountsUnlessTheTruckLeavesLate() {
        assertThat(faults("rules/leave-late", 490, "p1")).isEmpty();
        assertThat(faults("rules/leave-late", 0, "p1")).containsExactly(Rule.MAX_DURATION);
    }

    @Test
    void aMissingRoadIsOneFaultForEachLeg() {
        assertThat(faults("core/no-road", 0, "p1 p2")).containsExactly(Rule.ROAD, Rule.ROAD);
    }

    @ParameterizedTest
    @CsvSource({"EUCLIDEAN, 5", "EUCLIDEAN_ROUNDED, 6", "MANHATTAN, 7"})
    void measuresLegsOnThePlane(DistanceRule rule, double thereAndBack) {
        assertThat(roundTrip(onePoint().distanceRule(rule)).distance()).isEqualTo(thereAndBack);
    }

    @Test
    void cutsEachLegToTenths() {
        // The root of 13 is 3.6055.
        Point point = Point.builder("p").at(2, 3).waste(1).build();
        Problem.Builder problem = onePoint().points(List.of(point)).distanceRule(DistanceRule.EUCLIDEAN_TENTHS);

        assertThat(roundTrip(problem).distance()).isEqualTo(7.2);
    }

    @Test
    void measuresLegsOnTheGlobe() {
        // From 60 degrees north over the pole to the other side is a sixth of the way round.
        double sixth = Math.PI * GeoPosition.EARTH_RADIUS_KM / 3;
        Totals totals =
                roundTrip(onePoint().distanceRule(DistanceRule.GREAT_CIRCLE).detourFactor(1.5));

        assertThat(totals.distance()).isCloseTo(2 * 1.5 * sixth, within(1e-6));
    }

    @Test
    void takesTimesFromTheMatrixRatherThanTheSpeed() {
        Matrix matrix = new Matrix(List.of("p", "yard"), new double[] {0, 3, 4, 0}, new double[] {0, 10, 20, 0});
        Totals totals = roundTrip(
                onePoint().distanceRule(DistanceRule.MATRIX).matrix(matrix).speed(9));

        assertThat(totals.distance()).isEqualTo(7);
        assertThat(totals.duration()).isEqualTo(30);
    }

    @Property(seed = "1", tries = 300)
    void judgesAnyPlanWithoutThrowing(@ForAll("strayPlans") Plan plan) {
        Verdict verdict = Checker.check(EVERYTHING, plan);

        assertThat(verdict.routes()).hasSameSizeAs(plan.routes());
        assertThat(verdict.faults()).extracting(Fault::rule).contains(Rule.COST);
    }

    @Provide
    Arbitrary<Plan> strayPlans() {
        Arbitrary<String> ids = Arbitraries.of("yard", "café", "school", "park", "mill", "tap", "gone", "");
        Arbitrary<Stop> visits = Combinators.combine(
                        ids,
                        Arbitraries.of(true, false),
                        Arbitraries.of("paper", "tin").list().ofMaxSize(2))
                .as(Stop.Visit::new);
        Arbitrary<Stop> rests = Arbitraries.integers().between(-1, 2).map(Stop.Rest::new);
        Arbitrary<Route> routes = Combinators.combine(
                        Arbitraries.of("truck", "van", "sold"),
                        Arbitraries.of(-1.0, 10.0, Double.NaN, Double.POSITIVE_INFINITY),
                        Arbitraries.oneOf(visits, rests).list().ofMaxSize(8))
                .as(Route::new);
        return Combinators.combine(routes.list().ofMaxSize(3), ids)
                .as((some, id) -> Plan.builder("stale")
                        .cost(-1)
                        .routes(some)
                        .addUnserved(new Unserved(id, Unserved.Reason.FLEET))
                        .build());
    }

    private static Problem.Builder onePoint() {
        return Problem.builder("one")
                .wasteTypes("mixed")
                .addDepot(Depot.builder("yard").at(0, 0).atLatLon(60, -90).build())
                .addVehicleType(VehicleType.builder("truck").capacity(1).build())
                .addPoint(
                        Point.builder("p").at(1.5, 2).atLatLon(60, 90).waste(1).build());
    }

    private static Totals roundTrip(Problem.Builder problem) {
        Route route = new Route("truck", 0, List.of(new Stop.Visit("p")));
        return Checker.check(
                        problem.build(), Plan.builder("one").addRoute(route).build())
                .totals();
    }

    /** The rules that one route breaks, whatever it costs. A digit among the stops is a break. */
    private static List<Rule> faults(String name, double departure, String stops) {
        Problem problem = ProblemFiles.read(Path.of("src/test/resources/cases", name + ".json"));
        List<Stop> route = new ArrayList<>();
        for (String stop : stops.split(" ", -1)) {
            route.add(stop.length() == 1 ? new Stop.Rest(Integer.parseInt(stop)) : new Stop.Visit(stop));
        }
        Plan plan = Plan.builder(name)
                .addRoute(new Route("truck", departure, route))
                .build();
        return Checker.check(problem, plan).faults().stream()
                .map(Fault::rule)
                .filter(rule -> rule != Rule.COST)
                .toList();
    }
}
