package org.binroute.study.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.binroute.check.Checker;
import org.binroute.check.Fault;
import org.binroute.check.Rule;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.io.Samples;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.VehicleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PlantedTest {
    private static final Problem PROBLEM = ProblemFiles.read(Path.of("instances/A1-n200-1.json"));
    private static final Plan PLAN = PlanFiles.read(Path.of("instances/plans/A1-n200-1.plan.json"), PROBLEM);

    @ParameterizedTest
    @EnumSource(
            names = {"WAGES", "FIXED", "ALL"},
            mode = EnumSource.Mode.EXCLUDE)
    void aRuleWithoutAPriceKeepsTheCost(StreetRule rule) {
        assertThat(plant(rule).plan().cost()).isCloseTo(PLAN.cost(), within(0.01));
    }

    @Test
    void refusesTrucksThatAreToldApart() {
        Problem crews = ProblemFiles.read(Samples.path("crews.json"));
        Plan plan = PlanFiles.read(Samples.path("crews.plan.json"), crews);
        Problem oneType = crews.toBuilder()
                .vehicleTypes(crews.vehicleTypes().subList(0, 1))
                .build();

        assertThatThrownBy(() -> Planted.around(oneType, plan, StreetRule.NAMED, 1))
                .hasMessageContaining("not planted round names, locks");
    }

    @Test
    void pricesAddToTheCost() {
        double duration = Checker.check(PROBLEM, PLAN).totals().duration();

        assertThat(plant(StreetRule.WAGES).plan().cost()).isCloseTo(PLAN.cost() + 0.4 * duration, within(0.01));
        assertThat(plant(StreetRule.FIXED).plan().cost()).isCloseTo(1.5 * PLAN.cost(), within(2.0));
    }

    @ParameterizedTest
    @CsvSource({
        "BREAKS, 0, BREAK",
        "ACCESS, 0, ALLOWED_VEHICLE",
        "SELECTIVE, 0, CAPACITY",
        "WINDOWS, 500, TIME_WINDOW",
        "TWO_WINDOWS, 500, TIME_WINDOW",
        "HOURS, 500, TIME_WINDOW"
    })
    void theRuleRefusesTheOldRoutesAsTheyWereOrLate(StreetRule rule, double departure, Rule broken) {
        List<Route> routes = PLAN.routes().stream()
                .map(route -> new Route(route.vehicleType(), departure, route.stops()))
                .toList();
        Plan old = PLAN.toBuilder().routes(routes).build();

        assertThat(Checker.check(plant(rule).problem(), old).faults())
                .extracting(Fault::rule)
                .contains(broken);
    }

    @Test
    void eachTruckGetsItsOwnType() {
        assertThat(plant(StreetRule.NAMED).problem().vehicleTypes())
                .hasSize(PROBLEM.vehicleTypes().get(0).count())
                .extracting(VehicleType::count)
                .containsOnly(1);
    }

    @Test
    void refusesAnInvalidPlan() {
        assertThatThrownBy(
                        () -> Planted.around(PROBLEM, PLAN.toBuilder().cost(1).build(), StreetRule.WAGES, 1))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("the plan is not valid");
    }

    @Test
    void refusesSeveralVehicleTypes() {
        Planted named = plant(StreetRule.NAMED);

        assertThatThrownBy(() -> Planted.around(named.problem(), named.plan(), StreetRule.ACCESS, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("one vehicle type");
    }

    private static Planted plant(StreetRule rule) {
        return Planted.around(PROBLEM, PLAN, rule, 1);
    }
}
