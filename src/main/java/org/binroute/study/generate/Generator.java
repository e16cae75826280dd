package org.binroute.study.generate;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.binroute.model.Depot;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;
import org.binroute.model.WaterStation;

/** Makes a waste-collection instance after section 5.1 of the paper; docs/instances.md gives the figures. */
public final class Generator {
    static final int WATER_PER_WASH = 10;

    /** Up to this size, trucks are scaled down so that unloading, compaction and refills still matter. */
    private static final int SMALL = 20;

    private static final List<Waste> WASTES = List.of(
            new Waste("paper", 10, 50, 0.6),
            new Waste("plastic", 15, 65, 0.5),
            new Waste("glass", 5, 25, 0.8),
            new Waste("metal", 2, 18, 0.7));

    private final Recipe recipe;
    private final Factors factors;
    private final Town town;

    private Generator(Recipe recipe, Factors factors) {
        this.recipe = recipe;
        this.factors = factors;
        this.town = new Town(recipe);
    }

    public static Problem generate(Recipe recipe, Factors factors) {
        Problem unlimited = withoutShift(recipe, factors);
        double shift = factors.shift(new SimplePlanner(unlimited).shortestShift());
        VehicleType truck =
                unlimited.vehicleTypes().get(0).toBuilder().maxDuration(shift).build();
        return unlimited.toBuilder().vehicleTypes(List.of(truck)).build();
    }

    static Problem withoutShift(Recipe recipe, Factors factors) {
        return new Generator(recipe, factors).withoutShift();
    }

    /** The paper's threshold: a percentage of the points that need not be washed, rounded up. */
    public static int unwashedAllowance(List<Point> points, double percent) {
        return unwashedAllowance(
                (double) points.stream().filter(point -> !point.mustWash()).count(), percent);
    }

    /** The same for a number of visits. */
    public static int unwashedAllowance(double optional, double percent) {
        return (int) Math.ceil(optional * percent / 100 - 1e-9);
    }

    private Problem withoutShift() {
        Depot depot = town.depot(factors.depot);
        List<Position> positions = town.positions("points", recipe.points());
        List<Point> points = points(positions);
        Problem.Builder problem = Problem.builder(recipe.name() + (factors.washing ? "" : "-plain"))
                .wasteTypes(WASTES.stream().map(Waste::name).toList())
                .addDepot(depot)
                .addVehicleType(truck(depot))
                .separationSites(sites(positions))
                .points(points);
        if (factors.washing) {
            problem.washing(new Washing(WATER_PER_WASH, unwashedAllowance(points, factors.unwashedPercent)))
                    .waterStations(stations(depot));
        }
        return problem.build();
    }

    private List<Point> points(List<Position> positions) {
        Draws draws = new Draws(recipe, "amounts");
        List<Point> points = new ArrayList<>();
        for (Position position : positions) {
            points.add(Point.builder("p" + (points.size() + 1))
                    .position(position)
                    .waste(WASTES.stream()
                            .mapToDouble(waste -> draws.whole(waste.least, waste.most))
                            .toArray())
                    .serviceTime(10)
                    .washTime(factors.washing ? 5 : 0)
                    .mustWash(factors.washing && inCentre(position))
                    .build());
        }
        return points;
    }

    private boolean inCentre(Position position) {
        double middle = Town.SIDE / 2.0;
        double offset = Math.max(Math.abs(position.x() - middle), Math.abs(position.y() - middle));
        return factors.centreSide > 0 && offset <= factors.centreSide / 2.0;
    }

    private List<SeparationSite> sites(List<Position> points) {
        int count = requireNonNullElse(factors.siteCount, new Draws(recipe, "site count").whole(2, 3));
        List<Position> drawn = town.positions("sites", count);
        List<Position> placed = factors.siteRing == null ? drawn : factors.siteRing.move(drawn, points);
        return IntStream.range(0, count)
                .mapToObj(index -> SeparationSite.builder("s" + (index + 1))
                        .at((double) Math.round(placed.get(index).x()), (double)
                                Math.round(placed.get(index).y()))
                        .serviceTime(30)
                        .build())
                .toList();
    }

    private List<WaterStation> stations(Depot depot) {
        List<Position> positions = new ArrayList<>(town.positions("stations", 2));
        positions.add(0, depot.position().orElseThrow());
        return IntStream.range(0, positions.size())
                .mapToObj(index -> WaterStation.builder("w" + (index + 1))
                        .position(positions.get(index))
                        .serviceTime(20)
                        .refillCost(120)
                        .build())
                .toList();
    }

    private VehicleType truck(Depot depot) {
        Draws draws = new Draws(recipe, "truck");
        boolean small = recipe.points() <= SMALL;
        int trucks = small ? 2 : (int) Math.ceil(recipe.points() / draws.real(60, 90));
        double pointsHeld = small ? draws.real(2.75, 3.5) : draws.real(8, 16);
        VehicleType.Builder truck = VehicleType.builder("truck")
                .depot(depot.id())
                .count(requireNonNullElse(factors.trucks, trucks))
                .capacity(WASTES.stream()
                        .mapToDouble(waste -> Math.rint(waste.mean() * pointsHeld * draws.real(0.85, 1.15)))
                        .toArray())
                .costPerDistance(0.69);
        if (factors.compactor) {
            truck.compactionRatio(WASTES.stream().mapToDouble(Waste::ratio).toArray())
                    .compactionCost(10)
                    .compactionTime(5);
        }
        if (factors.washing) {
            int washes = small ? (recipe.points() + 2) / 3 : 40;
            truck.tank(requireNonNullElse(factors.tank, washes * WATER_PER_WASH));
        }
        return truck.build();
    }

    /** A point holds from {@code least} to {@code most}; compacting leaves {@code ratio} of a load. */
    private record Waste(String name, int least, int most, double ratio) {
        double mean() {
            return (least + most) / 2.0;
        }
    }
}
