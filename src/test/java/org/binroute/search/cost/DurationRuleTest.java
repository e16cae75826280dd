package org.binroute.search.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.binroute.model.Break;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.binroute.search.Fixture;
import org.binroute.search.Parameters;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Route;
import org.junit.jupiter.api.Test;

class DurationRuleTest {
    @Test
    void aStopTakesTheWindowThatLetsTheOthersBeMet() {
        // Reached at 10, the first point has just closed and opens again at 50. The second, at 60, is then on time.
        Route route = line(
                Fixture.truck("truck").shift(new TimeWindow(0, 100)),
                List.of(new TimeWindow(0, 9), new TimeWindow(50, 55)),
                List.of(new TimeWindow(60, 60)));

        assertThat(route.late).isZero();
        assertThat(route.duration).isCloseTo(40, within(1e-6));
    }

    @Test
    void aBreakIsTakenWhileTheTruckWouldWaitAnyway() {
        // It must be at the first point at 10, and reaches the second at 20, which opens at 50: time for 25 of rest.
        VehicleType.Builder truck =
                Fixture.truck("truck").costPerTime(1).addBreak(new Break(new TimeWindow(0, 60), 25));
        Route route = line(truck, List.of(new TimeWindow(10, 10)), List.of(new TimeWindow(50, 50)));

        assertThat(route.late).isZero();
        assertThat(route.duration).isCloseTo(70, within(1e-6));
    }

    @Test
    void aBreakThatFitsNowhereMakesTheRouteLate() {
        VehicleType.Builder truck = Fixture.truck("truck").addBreak(new Break(new TimeWindow(12, 15), 4));

        assertThat(line(truck, List.of(new TimeWindow(10, 10)), List.of(new TimeWindow(20, 20))).late)
                .isCloseTo(4, within(1e-6));
    }

    /** Two points at 10 and 20 along a line. */
    private static Route line(VehicleType.Builder truck, List<TimeWindow> first, List<TimeWindow> second) {
        Problem problem = Fixture.grid(truck.capacity(2))
                .addPoint(
                        Point.builder("a").at(10, 0).waste(1).timeWindows(first).build())
                .addPoint(Point.builder("b")
                        .at(20, 0)
                        .waste(1)
                        .timeWindows(second)
                        .build())
                .build();
        return Fixture.empty(problem).drive(new int[] {0, 1}).solution.route(0);
    }

    /** Or one truck would take the work of all, to save their fixed costs. */
    @Test
    void aLatenessBeyondASlightOneCountsSquared() {
        Truck truck = Fixture.empty(
                        Fixture.grid(Fixture.truck("truck").capacity(1).maxDuration(100))
                                .addPoint(Point.builder("p").at(1, 0).waste(1).build())
                                .build())
                .instance
                .trucks[0];
        double slight = 100 * Parameters.Penalty.SLIGHT_EXCESS;

        assertThat(DurationRule.lateness(truck, 100)).isZero();
        assertThat(DurationRule.lateness(truck, 100 + slight / 2)).isCloseTo(slight / 2, within(1e-5));
        assertThat(DurationRule.lateness(truck, 100 + 3 * slight)).isCloseTo(9 * slight, within(1e-5));
    }
}
