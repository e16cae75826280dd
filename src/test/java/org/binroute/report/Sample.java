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
import org.binroute.report.content.Cartography;
import org.binroute.report.content.Report;

/** Problems with plans, for reports to show. */
public record Sample(Problem problem, Plan plan) {
    private static final List<Improvement> CONVERGENCE = List.of(
            new Improvement(Duration.ofMillis(100), 0, 150, 2),
            new Improvement(Duration.ofMillis(200), 5, 230, 1),
            new Improvement(Duration.ofMillis(900), 80, 207, 1));

    /** Every street rule at once. Trucks drive a kilometre a minute, so the figures can be followed by hand. */
    public static Sample streets() {
        Problem problem = ProblemFiles.read(Path.of("src/test/resources/report/streets.json"));
        return new Sample(problem, PlanFiles.read(Path.of("src/test/resources/report/streets.plan.json"), problem));
    }

    /** A week with every planner rule, approaches and a profile. Each leg is 10 km and 10 minutes, or 20 for the van. */
    public static Sample week() {
        Problem problem = ProblemFiles.read(Path.of("src/test/resources/report/week.json"));
        return new Sample(problem, PlanFiles.read(Path.of("src/test/resources/report/week.plan.json"), problem));
    }

    /** Today's rounds for {@link #week()}, which visit a point on a day that it does not allow. */
    public static Plan today() {
        return PlanFiles.read(Path.of("src/test/resources/report/week.today.json"), week().problem());
    }

    /** Points with these names along a line, with ids from p0. */
    public static Sample addresses(String... names) {
        Problem.Builder problem = oneType("addresses", depot -> depot.at(0, 0));
        for (int index = 0; index < names.length; index++) {
            problem.addPoint(Point.builder("p" + index)
                    .name(names[index])
                    .at(index + 1, 0)
                    .waste(1)
                    .build());
        }
        return inOrder(problem.build(), 100);
    }

    /** One point on the globe, with the same text wherever users may name something. */
    public static Sample named(String text) {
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
    public static Sample grid(int points) {
        Problem.Builder problem = oneType("grid", depot -> depot.at(0, 0));
        for (int index = 0; index < points; index++) {
            int row = index / 100;
            problem.addPoint(
                    Point.builder("p" + index).at(1 + index % 100, row).waste(1).build());
        }
        return inOrder(problem.build(), 100);
    }

    /** A matrix problem whose point has no coordinates, nor its depot unless given some. */
    public static Sample matrix(Consumer<Depot.Builder> placeDepot) {
        return inOrder(
                oneType("matrix", placeDepot)
                        .distanceRule(DistanceRule.MATRIX)
                        .matrix(new Matrix(List.of("yard", "p"), new double[] {0, 3, 4, 0}, null))
                        .addPoint(Point.builder("p").waste(1).build())
                        .build(),
                1);
    }

    public static Sample withoutCoordinates() {
        return matrix(depot -> {});
    }

    public static Problem.Builder oneType(String name, Consumer<Depot.Builder> placeDepot) {
        Depot.Builder depot = Depot.builder("yard");
        placeDepot.accept(depot);
        return Problem.builder(name)
                .addWasteType("mixed")
                .addDepot(depot.build())
                .addVehicleType(
                        VehicleType.builder("truck").depot("yard").capacity(100).build());
    }

    /** Serves the points in the problem's order. */
    public static Sample inOrder(Problem problem, int pointsPerRoute) {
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

    /** One route by these approaches, each of which begins with its place's id. */
    public static Sample driven(Problem problem, String... approaches) {
        List<Stop> stops = new ArrayList<>();
        for (String approach : approaches) {
            stops.add(new Stop.Visit(approach.substring(0, approach.indexOf(' ')), false, List.of(), approach));
        }
        Plan.Builder plan = Plan.builder(problem.name()).addRoute(new Route("truck", 0, stops));
        return new Sample(
                problem, plan.cost(Checker.check(problem, plan.build()).cost()).build());
    }

    public Report report() {
        return Report.of(problem, plan, null, Cartography.straight(problem));
    }

    public Path writeTo(Path file) {
        return writeTo(file, reports -> {});
    }

    public Path writeTo(Path file, Consumer<Reports> choices) {
        Reports reports = Reports.prepare(problem, List.of(file));
        choices.accept(reports);
        reports.write(plan, CONVERGENCE, List.of());
        return file;
    }
}
