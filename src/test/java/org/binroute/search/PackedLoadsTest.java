package org.binroute.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.binroute.RandomProblems;
import org.binroute.RandomProblems.Level;
import org.binroute.model.Depot;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.junit.jupiter.api.Test;

class PackedLoadsTest {
    /** An estimate that erred upwards would hide moves that fill a trip exactly. */
    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
    void aPackedOverloadNeverExceedsTheRealOne(@ForAll int seed, @ForAll Level level) {
        Workbench bench = Benches.scrambled(RandomProblems.any(seed, 20, level));
        PackedLoads packed = bench.instance.packed;

        for (int tries = 0; tries < 20; tries++) {
            int point = bench.anyRoutedPoint();
            int host = bench.anyRoutedPoint();
            if (point != Nodes.NONE && host != Nodes.NONE && bench.nodes.trip[point] != bench.nodes.trip[host]) {
                Trip trip = bench.solution.trip(host);
                long over = PackedLoads.over(packed.excess(trip) + packed.amounts[point]);
                bench.solution.remove(point);
                bench.solution.insert(point, host);
                bench.solution.settle();

                assertThat(PackedLoads.sumOfLanes(over) * packed.pointsPerStep).isLessThanOrEqualTo(trip.overload);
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
        Workbench bench = Benches.empty(problem.build());
        int last = bench.solution.openRoute(bench.instance.trucks[0]).start;
        for (int point = 0; point < 10; point++) {
            last = bench.solution.append(point, last);
        }
        PackedLoads packed = bench.instance.packed;

        // Ten units pass the capacities 5, 6, 7 and 8 by 5 + 4 + 3 + 2; the one unit over 9 has no lane.
        long over = PackedLoads.over(packed.excess(bench.solution.trip(0)));
        assertThat(PackedLoads.sumOfLanes(over) * packed.pointsPerStep).isCloseTo(14, within(0.02));
    }
}
