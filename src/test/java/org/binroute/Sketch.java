package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;

/**
 * A problem whose optimum can be worked out on paper: a Manhattan grid, the depot at the origin, one waste type.
 *
 * <p>Two bounds prove most optima. A route is no shorter than the perimeter of the box round its stops and the depot.
 * And a stretch of an axis is driven twice for each truckload, whole or part, that lies beyond it.
 */
final class Sketch {
    private static final int ITERATIONS = 10_000;
    private static final int[][] AXES = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

    final Problem.Builder problem = Problem.builder("sketch")
            .distanceRule(DistanceRule.MANHATTAN)
            .addWasteType("waste")
            .addDepot(Depot.builder("depot").at(0, 0).build());

    private final List<Point.Builder> points = new ArrayList<>();

    static VehicleType.Builder truck(double capacity) {
        return VehicleType.builder("truck").capacity(capacity);
    }

    /** Adds a point that holds 1. */
    Point.Builder bin(double x, double y) {
        Point.Builder point = Point.builder("p" + points.size()).at(x, y).waste(1);
        points.add(point);
        return point;
    }

    /** Adds a point on one of the four half-axes. */
    Point.Builder binOnAxis(int axis, double distance) {
        return bin(AXES[axis][0] * distance, AXES[axis][1] * distance);
    }

    /** Shuffles the points, so that their order does not give the answer away. */
    Problem build(VehicleType.Builder... fleet) {
        List<Point> shuffled =
                new ArrayList<>(points.stream().map(Point.Builder::build).toList());
        Collections.shuffle(shuffled, new Random(1));
        return problem.points(shuffled)
                .vehicleTypes(Stream.of(fleet).map(VehicleType.Builder::build).toList())
                .build();
    }

    static Plan solve(Problem problem) {
        SolverOptions options = SolverOptions.builder()
                .iterations(ITERATIONS)
                .islands(1)
                .seed(1)
                .build();
        return new Solver(problem, options).solve().plan();
    }

    static void assertSolves(Problem problem, int served, double cost) {
        Plan plan = solve(problem);

        assertThat(problem.points().size() - plan.unserved().size())
                .as("points served")
                .isEqualTo(served);
        assertThat(plan.cost()).as("cost").isCloseTo(cost, within(1e-3));
    }

    static void assertServesAll(Problem problem, double cost) {
        assertSolves(problem, problem.points().size(), cost);
    }
}
