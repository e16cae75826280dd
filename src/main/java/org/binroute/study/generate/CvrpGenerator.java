package org.binroute.study.generate;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.Limits;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.jspecify.annotations.Nullable;

/** Makes a classic capacitated instance in the manner of Uchoa et al. (2017): one load, rounded legs, any fleet. */
public final class CvrpGenerator {
    private CvrpGenerator() {}

    /** Draws whatever is null. The route length is how many points of mean demand fill a truck. */
    public static Problem generate(
            Recipe recipe, @Nullable DepotSpot spot, @Nullable Demands demands, @Nullable Double routeLength) {
        Draws draws = new Draws(recipe, "classic");
        Demands spread = requireNonNullElse(demands, draws.oneOf(Demands.values()));
        double length = requireNonNullElse(routeLength, triangular(draws, 3, 6, 25));
        Recipe.requireWithin("the route length", length, 1, Limits.MAX_POINTS);
        Town town = new Town(recipe);
        Depot depot = town.depot(spot);
        List<Point> points = points(town.positions("points", recipe.points()), spread, draws);
        return Problem.builder(recipe.name() + "-cvrp")
                .distanceRule(DistanceRule.EUCLIDEAN_ROUNDED)
                .addWasteType("waste")
                .addDepot(depot)
                .addVehicleType(VehicleType.builder("truck")
                        .depot(depot.id())
                        .capacity(capacity(points, length))
                        .build())
                .points(points)
                .build();
    }

    private static List<Point> points(List<Position> positions, Demands spread, Draws draws) {
        double smallShare = draws.real(0.7, 0.95);
        List<Point> points = new ArrayList<>();
        for (Position position : positions) {
            points.add(Point.builder("p" + (points.size() + 1))
                    .position(position)
                    .waste(spread.draw(draws, position, smallShare))
                    .build());
        }
        return points;
    }

    private static double capacity(List<Point> points, double routeLength) {
        DoubleSummaryStatistics demands =
                points.stream().mapToDouble(point -> point.waste(0)).summaryStatistics();
        return Math.max(demands.getMax(), Math.ceil(routeLength * demands.getAverage()));
    }

    private static double triangular(Draws draws, double least, double mode, double most) {
        double width = most - least;
        double below = draws.real(0, width);
        return below < mode - least
                ? least + Math.sqrt(below * (mode - least))
                : most - Math.sqrt((width - below) * (most - mode));
    }
}
