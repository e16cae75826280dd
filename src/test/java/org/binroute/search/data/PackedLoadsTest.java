package org.binroute.search.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.binroute.RandomProblems;
import org.binroute.RandomProblems.Level;
import org.binroute.model.Depot;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.search.Fixture;
import org.binroute.search.solution.Trip;
import org.junit.jupiter.api.Test;

class PackedLoadsTest {
    /** An estimate that erred upwards would hide moves that fill a trip exactly. */
    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
    void aPackedOverloadNeverExceedsTheRealOne(@ForAll int seed, @ForAll Level level) {
        Fixture fixture = Fixture.scrambled(RandomProblems.any(seed, 20, level));
        PackedLoads packed = fixture.instance.packed;

        for (int tries = 0; tries < 20; tries++) {
            int point = fixture.solution.coverage.anyRoutedVisit(fixture.random);
            int host = fixture.solution.coverage.anyRoutedVisit(fixture.random);
            if (point != Visits.NONE
                    && host != Visits.NONE
                    && fixture.solution.trip(point) != fixture.solution.trip(host)
                    && fixture.solution.route(host).truck.day == fixture.instance.calendar.day[point]
                    && !fixture.instance.rules.selective) {
                Trip trip = fixture.solution.trip(host);
                long over = PackedLoads.over(trip.room.excess(trip.load + packed.amounts[point]));
                fixture.solution.remove(point);
                fixture.solution.insert(trip, 0, point);
                fixture.evaluator.settle();

                assertThat(PackedLoads.sumOfLanes(over) * packed.pointsPerStep)
                        .isLessThanOrEqualTo(trip.figures.overload + 1e-9);
            }
        }
    }

    @Test
    void theFourTightestOfSixCompartmentsAreCounted() {
        Problem.Builder problem = Problem.builder("six")
                .addDepot(Depot.builder("yard").at(0, 0).build())
                .addVehicleType(VehicleType.builder("truck")
                        .depot("yard")
                        .capacity(9, 5, 100, 7, 6, 8)
                        .build());
        for (int k = 0; k < 6; k++) {
            problem.addWasteType("type" + k);
        }
        for (int i = 0; i < 10; i++) {
            problem.addPoint(
                    Point.builder("p" + i).at(i, 1).waste(1, 1, 1, 1, 1, 1).build());
        }
        Fixture fixture = Fixture.empty(problem.build());
        Trip trip = fixture.drive(IntStream.range(0, 10).toArray()).solution.trip(0);
        PackedLoads packed = fixture.instance.packed;

        // Ten units pass the capacities 5, 6, 7 and 8 by 5 + 4 + 3 + 2; the one unit over 9 has no lane.
        long over = PackedLoads.over(trip.room.excess(trip.load));
        assertThat(IntStream.range(0, PackedLoads.LANES)
                        .mapToDouble(lane -> PackedLoads.lane(over, lane) * packed.pointsPerStepIn[lane])
                        .sum())
                .isCloseTo(14, within(0.02));
    }
}
