package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.binroute.Sketch.assertServesAll;
import static org.binroute.Sketch.truck;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.model.DistanceRule;
import org.binroute.model.Limits;
import org.binroute.model.Matrix;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One huge number must not hide the small ones. Where a modest number stands beside it, that is the control. */
@Timeout(120)
class OutliersTest {
    /** The depot and 63 points stand on a square lattice, 10 apart. */
    private static final int SIDE = 8;

    private static final int PLACES = SIDE * SIDE;

    private final Sketch sketch = new Sketch();

    @ParameterizedTest
    @ValueSource(doubles = {100, 1e9})
    void aFixedCostLeavesTheRouteShort(double fixedCost) {
        // One truck drives 64 legs of at least 10, and a lattice with an even side has a tour of such legs.
        addLattice();

        assertServesAll(sketch.build(truck(PLACES).fixedCost(fixedCost)), fixedCost + 640);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1000, 0})
    void freeLegsAtTheDepotLeaveNoPointOut(double home) {
        // The way out is free and the points are 1,000 apart, so three of them cost two such legs and the way home.
        double[] legs = new double[4 * 4];
        for (int point = 1; point < 4; point++) {
            sketch.bin(0, 0);
            for (int to = 0; to < 4; to++) {
                legs[4 * point + to] = to == point ? 0 : to == 0 ? home : 1000;
            }
        }
        Matrix matrix = new Matrix(List.of("depot", "p0", "p1", "p2"), legs, null);
        sketch.problem.distanceRule(DistanceRule.MATRIX).matrix(matrix);

        assertServesAll(sketch.build(truck(3).count(1)), 2000 + home);
    }

    @ParameterizedTest
    @ValueSource(doubles = {200, 99_999, 1e9})
    void closedLegsAreAvoided(double closed) {
        // A fifth of the legs are closed, but none of the tour that goes up and down the columns and returns along the
        // first row: still 640.
        addLattice();
        double[] legs = new double[PLACES * PLACES];
        for (int from = 0; from < PLACES; from++) {
            for (int to = 0; to < PLACES; to++) {
                boolean open = to == from || to == nextOnTour(from) || (3 * from + 7 * to) % 5 != 1;
                int steps = Math.abs(from % SIDE - to % SIDE) + Math.abs(from / SIDE - to / SIDE);
                legs[from * PLACES + to] = open ? 10 * steps : closed;
            }
        }
        List<String> ids = Stream.concat(
                        Stream.of("depot"), IntStream.range(0, PLACES - 1).mapToObj(point -> "p" + point))
                .toList();
        sketch.problem.distanceRule(DistanceRule.MATRIX).matrix(new Matrix(ids, legs, null));

        assertServesAll(sketch.build(truck(PLACES)), 640);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1_790_000_000})
    void timesMayCountFromAnyOrigin(double origin) {
        // Each half-axis has ten points 10 apart, and a truck for them. It drives 200 and serves for 50. If it leaves
        // 100 after the shift starts and serves on its way out, it never waits: 4 * (200 + 250) with wages of 1.
        for (int bin = 0; bin < 40; bin++) {
            int before = bin / 4;
            double arrival = origin + 110 + 15 * before;
            sketch.binOnAxis(bin % 4, 10 + 10 * before)
                    .serviceTime(5)
                    .addTimeWindow(new TimeWindow(arrival - 10, arrival + 10));
        }
        TimeWindow shift = new TimeWindow(origin, origin + 400);

        assertServesAll(sketch.build(truck(10).count(4).shift(shift).costPerTime(1)), 1800);
    }

    @Test
    void theLargestPricesSurviveRounding() {
        // The farthest point is 77.7 away: one truck, 155.4 of distance, and with 7 * 0.3 of service 157.5 of time.
        for (int bin = 1; bin <= 7; bin++) {
            sketch.bin(11.1 * bin, 0).serviceTime(0.3);
        }
        double price = Limits.MAX_MAGNITUDE;
        Problem problem =
                sketch.build(truck(7).fixedCost(price).costPerDistance(price).costPerTime(price));

        assertThat(Sketch.solve(problem).cost()).isCloseTo((1 + 155.4 + 157.5) * price, withinPercentage(1e-9));
    }

    private void addLattice() {
        for (int place = 1; place < PLACES; place++) {
            sketch.bin(10 * (place % SIDE), 10 * (place / SIDE));
        }
    }

    private static int nextOnTour(int place) {
        int column = place % SIDE;
        int row = place / SIDE;
        if (row == 0 && column > 0) {
            return place - 1;
        }
        if (column % 2 == 0) {
            return row < SIDE - 1 ? place + SIDE : place + 1;
        }
        return row > 1 || column == SIDE - 1 ? place - SIDE : place + 1;
    }
}
