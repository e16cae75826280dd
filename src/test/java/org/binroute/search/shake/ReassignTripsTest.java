package org.binroute.search.shake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.binroute.model.Break;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.binroute.search.Fixture;
import org.junit.jupiter.api.Test;

class ReassignTripsTest {
    @Test
    void twoTrucksThatEachServeBothEndsOfARoadTakeOneEndEach() {
        // Each truck drives 100 out by way of the point at 80, 20 for the point at 90, and 100 home.
        assertThat(costOnARoad(Fixture.truck("truck"), List.of())).isCloseTo(2 * 220, within(1e-3));
    }

    @Test
    void theyDoSoWithABreakWagesAndSiteHoursToo() {
        // The same 220, and as much again for the wages, plus those of the break.
        VehicleType.Builder truck = Fixture.truck("truck")
                .costPerTime(1)
                .shift(new TimeWindow(0, 300))
                .addBreak(new Break(new TimeWindow(100, 150), 10));

        assertThat(costOnARoad(truck, List.of(new TimeWindow(50, 200)))).isCloseTo(2 * 450, within(1e-3));
    }

    private static double costOnARoad(VehicleType.Builder truck, List<TimeWindow> hours) {
        Problem.Builder problem = Fixture.grid(truck.capacity(1).count(2).maxDuration(300))
                .addSeparationSite(SeparationSite.builder("west")
                        .at(-100, 0)
                        .timeWindows(hours)
                        .build())
                .addSeparationSite(SeparationSite.builder("east")
                        .at(100, 0)
                        .timeWindows(hours)
                        .build());
        for (int x : new int[] {-90, 90, 80, -80}) {
            problem.addPoint(Point.builder("at" + x).at(x, 0).waste(1).build());
        }
        Fixture fixture = Fixture.empty(problem.build());
        int west = fixture.instance.places.indexOf("west");
        fixture.drive(new int[] {0, west, 1, west + 1}, new int[] {2, west + 1, 3, west});
        Shake shake = new ReassignTrips(
                fixture.solution, fixture.evaluator, fixture.planner.lengths, fixture.random, fixture.tally);

        assertThat(shake.apply(Double.MAX_VALUE)).isTrue();
        return fixture.evaluator.value();
    }
}
