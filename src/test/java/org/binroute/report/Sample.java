package org.binroute.report;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.binroute.Improvement;
import org.binroute.check.Checker;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.Matrix;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.VehicleType;

/** Problems with plans, for reports to show. */
record Sample(Problem problem, Plan plan) {
    private static final List<Improvement> CONVERGENCE = List.of(
            new Improvement(Duration.ofMillis(100), 0, 150, 2),
            new Improvement(Duration.ofMillis(200), 5, 230, 1),
            new Improvement(Duration.ofMillis(900), 80, 207, 1));

    /** Every street rule at once. Trucks drive a kilometre a minute, so the figures can be followed by hand. */
    static Sample streets() {
        Problem problem = ProblemFiles.read(Path.of("src/test/resources/report/streets.json"));
        return new Sample(problem, PlanFiles.read(Path.of("src/test/resources/report/streets.plan.json"), problem));
    }

    /** One point on the globe, with the same text wherever users may name something. */
    static Sample named(String text) {
        return inOrder(
                Problem.builder(text)
                        .distanceRule(DistanceRule.GREAT_CIRCLE)
                        .addWasteType(text)
                        .addDepot(Depot.builder("yard")
                                .name(text)
                                .atLatLon(-15.8, -35)
                                .build())
                        .addVehicleType(VehicleType.builder(text)
                                .depot("yard")
                                .capacity(1)
                                .build())
                        .addPoint(Point.builder(text)
                                .name(text)
                                .atLatLon(-15.9, -35)
                                .waste(1)
                                .build())
                        .build(),
                1);
    }

    /** Points in rows of a hundred on the plane, with a truck for each row. */
    static Sample grid(int points) {
        Problem.Builder problem = oneType("grid", depot -> depot.at(0, 0));
        for (int index = 0; index < points; index++) {
            int row = index / 100;
            problem.addPoint(
                    Point.builder("p" + index).at(1 + index % 100, row).waste(1).build());
        }
        return inOrder(problem.build(), 100);
    }

    /** A matrix problem whose point has no coordinates, nor its depot unless given some. */
    static Sample matrix(Consumer<Depot.Builder> placeDepot) {
        return inOrder(
                oneType("matrix", placeDepot)
                        .distanceRule(DistanceRule.MATRIX)
                        .matrix(new Matrix(List.of("yard", "p"), new double[] {0, 3, 4, 0}, null))
                        .addPoint(Point.builder("p").waste(1).build())
                        .build(),
                1);
    }

    static Sample withoutCoordinates() {
        return matrix(depot -> {});
    }

    private static Problem.Builder oneType(String name, Consumer<Depot.Builder> placeDepot) {
        Depot.Builder depot = Depot.builder("yard");
        placeDepot.accept(depot);
        return Problem.builder(name)
                .addWasteType("mixed")
                .addDepot(depot.build())
                .addVehicleType(
                        VehicleType.builder("truck").depot("yard").capacity(100).build());
    }

    /** Serves the points in the problem's order. */
    static Sample inOrder(Problem problem, int pointsPerRoute) {
        Plan.Builder plan = Plan.builder(problem.name());
        List<Stop> stops = new ArrayList<>();
        problem.points().forEach(point -> stops.add(new Stop.Visit(point.id())));
        for (int from = 0; from < stops.size(); from += pointsPerRoute) {
            List<Stop> route = stops.subList(from, Math.min(stops.size(), from + pointsPerRoute));
            plan.addRoute(new Route(problem.vehicleTypes().get(0).id(), 0, route));
        }
        return new Sample(
                problem, plan.cost(Checker.check(problem, plan.build()).cost()).build());
    }

    Report report() {
        return Report.of(problem, plan, CONVERGENCE, Cartography.straight(problem));
    }

    Path writeTo(Path file) {
        try (Reports reports = Reports.prepare(problem, List.of(file))) {
            reports.write(plan, CONVERGENCE);
        }
        return file;
    }
}
