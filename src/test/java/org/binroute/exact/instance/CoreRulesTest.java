package org.binroute.exact.instance;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.binroute.io.ProblemFiles;
import org.binroute.io.Samples;
import org.binroute.model.Break;
import org.binroute.model.Depot;
import org.binroute.model.InputException;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.junit.jupiter.api.Test;

class CoreRulesTest {
    private final Problem.Builder problem = Problem.builder("day")
            .wasteTypes(List.of("paper", "glass"))
            .wasteDensity(1, 2)
            .addDepot(Depot.builder("depot").at(0, 0).build())
            .addVehicleType(
                    VehicleType.builder("truck").depot("depot").capacity(5, 5).build());

    @Test
    void refusesNetworksLocksAndOwnership() {
        Problem crews = ProblemFiles.read(Samples.path("crews.json"));

        assertThatThrownBy(() -> CoreRules.require(crews))
                .hasMessageContainingAll(
                        "network (crews)", "locks (inn)", "ownershipCost (truck)", "timeWindows (inn)");
    }

    @Test
    void namesEveryStreetRuleInUse() {
        TimeWindow morning = new TimeWindow(6, 12);
        problem.addVehicleType(VehicleType.builder("van")
                        .depot("depot")
                        .capacity(1, 1)
                        .shift(morning)
                        .costPerTime(1)
                        .addBreak(new Break(morning, 1))
                        .payload(9)
                        .maxPoints(9)
                        .maxDailyLoad(9)
                        .build())
                .addSeparationSite(SeparationSite.builder("mill")
                        .at(1, 1)
                        .accepts(List.of("paper"))
                        .addTimeWindow(morning)
                        .build())
                .addPoint(Point.builder("lane")
                        .at(2, 2)
                        .waste(1, 0)
                        .allowedVehicleTypes(List.of("van"))
                        .build());
        Problem streets = problem.build();

        assertThatThrownBy(() -> CoreRules.require(streets))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(
                        "exact covers the core rules only, and this problem uses several vehicleTypes (van), "
                                + "shift (van), costPerTime (van), breaks (van), payload (van), maxPoints (van), "
                                + "maxDailyLoad (van), timeWindows (mill), accepts (mill), allowedVehicleTypes (lane)");
    }

    @Test
    void acceptsStreetFieldsThatRestrictNothing() {
        problem.addDepot(Depot.builder("spare").at(9, 9).build())
                .addSeparationSite(SeparationSite.builder("tip")
                        .at(1, 1)
                        .accepts(List.of("glass", "paper"))
                        .build())
                .addPoint(Point.builder("lane")
                        .at(2, 2)
                        .waste(1, 0)
                        .allowedVehicleTypes(List.of("truck"))
                        .build());

        assertThatNoException().isThrownBy(() -> CoreRules.require(problem.build()));
    }

    @Test
    void namesDirectionsPlannerRulesAndTheWeekAndSaysWhatItTakes() {
        assertThatThrownBy(() -> CoreRules.require(ProblemFiles.read(Samples.path("week.json"))))
                .hasMessageContainingAll(
                        "endDepot (truck)",
                        "maxDistance (truck)",
                        "overtime (truck)",
                        "profile (van)",
                        "openEnd (van)",
                        "speedFactor (van)",
                        "serviceTimeFactor (van)",
                        "approaches (school)",
                        "priority (school)",
                        "skipCost (farm)",
                        "washFrequency (school)",
                        "longestRouteCost (week)",
                        "days (week)",
                        "it takes one day and one vehicle type");
    }
}
