package org.binroute.study.generate;

import java.util.ArrayList;
import java.util.List;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.Limits;
import org.binroute.model.Matrix;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;

/** Makes an instance of a {@link Kind}; docs/instances.md gives the figures. */
final class KindGenerator {
    private static final int LARGEST_AMOUNT = 19;
    private static final int MEAN_AMOUNT = (1 + LARGEST_AMOUNT) / 2;
    private static final int SERVICE_TIME = 20;

    private static final int BINS_AN_ESTATE = 60;
    private static final int ESTATE_RADIUS = 8;
    private static final int ESTATES_A_TRUCK = 3;

    /** Small to large: a larger truck is dearer to send and to drive, and cheaper for each bin. */
    private static final List<TruckSize> SIZES = List.of(
            new TruckSize("small", 8, 500, 1),
            new TruckSize("medium", 18, 950, 1.2),
            new TruckSize("large", 40, 1700, 1.5));

    /** The share of all waste that the trucks of each size hold, where they are counted. */
    private static final double SHARE_OF_EACH_SIZE = 0.37;

    private static final int DEPOTS = 4;
    private static final Day NARROW = new Day(3200, 200, 15);
    private static final Day WIDE = new Day(6400, 1600, 40);

    private static final int POINTS_A_SHORT_TRUCK = 100;
    private static final Day SHORT = new Day(2400, 400, POINTS_A_SHORT_TRUCK);
    private static final int SHORT_DURATION = 1600;
    private static final int SHORT_POINTS_HELD = 35;

    private static final int POINTS_HELD_WITH_CLOSED_LEGS = 20;
    private static final double SHARE_CLOSED = 0.15;
    private static final double CLOSED = 1e9;

    private final Recipe recipe;
    private final Kind kind;
    private final Town town;
    private final Draws draws;
    private final Depot depot;

    KindGenerator(Recipe recipe, Kind kind) {
        this.recipe = recipe;
        this.kind = kind;
        town = new Town(recipe);
        draws = new Draws(recipe, kind.toString());
        depot = town.depot(DepotSpot.CENTRE);
    }

    Problem generate() {
        int shortFleet = groupsOf(POINTS_A_SHORT_TRUCK);
        Problem.Builder problem =
                switch (kind) {
                    case ESTATES -> round(estates(ESTATE_RADIUS), truck(ESTATES_A_TRUCK * BINS_AN_ESTATE));
                    case STACKED_BINS ->
                        round(
                                estates(0),
                                truck(ESTATES_A_TRUCK * BINS_AN_ESTATE)
                                        .count(groupsOf(ESTATES_A_TRUCK * BINS_AN_ESTATE)));
                    case MIXED_FLEET -> mixedFleet(false);
                    case COUNTED_FLEET -> mixedFleet(true);
                    case NARROW_WINDOWS -> severalDepots(NARROW);
                    case WIDE_WINDOWS -> severalDepots(WIDE);
                    case SHORT_TIME ->
                        round(
                                points(),
                                truck(POINTS_A_SHORT_TRUCK).count(shortFleet).maxDuration(SHORT_DURATION));
                    case SHORT_ROOM -> round(points(), truck(SHORT_POINTS_HELD).count(shortFleet));
                    case SHORT_WINDOWS ->
                        round(withWindows(SHORT, List.of(depot)), truck(SHORT).count(shortFleet));
                    case LONG_ROUTE ->
                        round(points(), truck(2 * recipe.points()).count(1));
                    case CLOSED_LEGS -> closedLegs();
                };
        return problem.build();
    }

    private Problem.Builder round(List<Point> points, VehicleType.Builder truck) {
        return withoutFleet(points, List.of(depot)).addVehicleType(truck.build());
    }

    private Problem.Builder withoutFleet(List<Point> points, List<Depot> depots) {
        return Problem.builder(recipe.name() + "-" + kind)
                .addWasteType("waste")
                .depots(depots)
                .points(points);
    }

    private List<Point> points() {
        List<Point> points = new ArrayList<>();
        for (Position position : town.positions("points", recipe.points())) {
            points.add(Point.builder("p" + (points.size() + 1))
                    .position(position)
                    .waste(draws.whole(1, LARGEST_AMOUNT))
                    .serviceTime(SERVICE_TIME)
                    .build());
        }
        return points;
    }

    /** Equal bins, so that the number of trucks that they need is known. */
    private List<Point> estates(int radius) {
        Position[] centres = town.positions("estates", groupsOf(BINS_AN_ESTATE)).toArray(Position[]::new);
        List<Point> points = new ArrayList<>();
        while (points.size() < recipe.points()) {
            Position centre = draws.oneOf(centres);
            points.add(Point.builder("p" + (points.size() + 1))
                    .at(centre.x() + draws.whole(-radius, radius), centre.y() + draws.whole(-radius, radius))
                    .waste(MEAN_AMOUNT)
                    .build());
        }
        return points;
    }

    private Problem.Builder mixedFleet(boolean counted) {
        List<Point> points = points();
        double waste = points.stream().mapToDouble(point -> point.waste(0)).sum();
        Problem.Builder problem = withoutFleet(points, List.of(depot));
        for (TruckSize size : SIZES) {
            int count = (int) Math.ceil(SHARE_OF_EACH_SIZE * waste / (size.pointsHeld * MEAN_AMOUNT));
            problem.addVehicleType(truck(size.pointsHeld)
                    .id(size.id)
                    .count(counted ? count : Integer.MAX_VALUE)
                    .fixedCost(size.fixedCost)
                    .costPerDistance(size.costPerDistance)
                    .build());
        }
        return problem;
    }

    private Problem.Builder severalDepots(Day day) {
        List<Depot> depots = new ArrayList<>();
        for (Position position : town.positions("depots", DEPOTS)) {
            depots.add(
                    Depot.builder("d" + (depots.size() + 1)).position(position).build());
        }
        return withoutFleet(withWindows(day, depots), depots)
                .vehicleTypes(depots.stream()
                        .map(home -> truck(day)
                                .id("truck-" + home.id())
                                .depot(home.id())
                                .build())
                        .toList());
    }

    /** The middle of each window can be met from the nearest depot, with time to return. */
    private List<Point> withWindows(Day day, List<Depot> depots) {
        List<Point> points = new ArrayList<>();
        for (Point point : points()) {
            int drive = (int) Math.ceil(depots.stream()
                    .mapToDouble(home -> distance(home, point))
                    .min()
                    .orElseThrow());
            int middle = draws.whole(drive, day.length - drive - SERVICE_TIME);
            int open = Math.max(0, middle - day.windowWidth / 2);
            points.add(point.toBuilder()
                    .addTimeWindow(new TimeWindow(open, open + day.windowWidth))
                    .build());
        }
        return points;
    }

    /** The depot's legs stay open, so a plan without a closed leg exists. */
    private Problem.Builder closedLegs() {
        Recipe.requireWithin("points", recipe.points(), 1, Limits.MAX_MATRIX_PLACES - 1);
        List<Point> points = points();
        List<Place> places = new ArrayList<>(points);
        places.add(depot);
        double[] legs = new double[places.size() * places.size()];
        int cell = 0;
        for (Place from : places) {
            for (Place to : places) {
                boolean closable = from instanceof Point && to instanceof Point && !from.equals(to);
                legs[cell++] = closable && draws.chance(SHARE_CLOSED) ? CLOSED : Math.rint(distance(from, to));
            }
        }
        return round(points, truck(POINTS_HELD_WITH_CLOSED_LEGS))
                .distanceRule(DistanceRule.MATRIX)
                .matrix(new Matrix(places.stream().map(Place::id).toList(), legs, null));
    }

    private int groupsOf(int size) {
        return (recipe.points() + size - 1) / size;
    }

    private static VehicleType.Builder truck(int pointsHeld) {
        return VehicleType.builder("truck").capacity(pointsHeld * MEAN_AMOUNT);
    }

    private static VehicleType.Builder truck(Day day) {
        return truck(day.pointsHeld).shift(new TimeWindow(0, day.length));
    }

    private static double distance(Place from, Place to) {
        return Town.distance(from.position().orElseThrow(), to.position().orElseThrow());
    }

    private record TruckSize(String id, int pointsHeld, double fixedCost, double costPerDistance) {}

    private record Day(int length, int windowWidth, int pointsHeld) {}
}
