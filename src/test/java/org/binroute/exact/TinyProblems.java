package org.binroute.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.Matrix;
import org.binroute.model.Place;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.Unserved;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;
import org.binroute.model.WaterStation;

/** Seeded problems that mix every core rule, in small whole numbers, so that limits are often met exactly. */
public final class TinyProblems {
    private final Random random;

    private TinyProblems(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** On a grid, where no detour is a short cut. */
    public static Problem onGrid(long seed, int points) {
        return new TinyProblems(seed).draw(points);
    }

    /** On one-way roads of any length and time, some of them missing. */
    public static Problem onRoads(long seed, int points) {
        TinyProblems draws = new TinyProblems(seed);
        return draws.withRoads(draws.draw(points));
    }

    static Problem onEither(long seed, int points) {
        return seed % 3 == 0 ? onGrid(seed, points) : onRoads(seed, points);
    }

    /** The worst valid plan, so that a proof has everything to find. */
    public static Plan servingNothing(Problem problem) {
        return Plan.builder(problem.name())
                .unserved(problem.points().stream()
                        .map(point -> new Unserved(point.id(), Unserved.Reason.FLEET))
                        .toList())
                .build();
    }

    public static int served(Problem problem, Plan plan) {
        return problem.points().size() - plan.unserved().size();
    }

    private Problem draw(int points) {
        Problem.Builder problem = Problem.builder("tiny")
                .wasteTypes(List.of("paper", "glass"))
                .distanceRule(DistanceRule.MANHATTAN)
                .addDepot(Depot.builder("depot").at(upTo(6), upTo(6)).build())
                .addVehicleType(truck(points))
                .washing(oneIn(4) ? null : new Washing(oneIn(8) ? 0 : 2, oneIn(5) ? Integer.MAX_VALUE : upTo(2)));
        for (int site = oneIn(5) ? 0 : 1 + upTo(1); site > 0; site--) {
            problem.addSeparationSite(placed(SeparationSite.builder("s" + site)).build());
        }
        for (int station = upTo(2); station > 0; station--) {
            problem.addWaterStation(placed(WaterStation.builder("w" + station))
                    .refillCost(upTo(4))
                    .build());
        }
        long previous = random.nextLong();
        for (int point = 1; point <= points; point++) {
            previous = oneIn(6) ? previous : random.nextLong();
            problem.addPoint(new TinyProblems(previous).point("p" + point));
        }
        return problem.build();
    }

    private Point point(String id) {
        int most = oneIn(6) ? 0 : 6;
        return placed(Point.builder(id))
                .waste(upTo(most), upTo(most))
                .washTime(upTo(4))
                .mustWash(oneIn(2))
                .build();
    }

    private VehicleType truck(int points) {
        return VehicleType.builder("truck")
                .depot("depot")
                .count(oneIn(4) ? Integer.MAX_VALUE : 1 + upTo(2))
                .capacity(5 + upTo(7), 6 + upTo(7))
                .compactionRatio(0.5, oneIn(2) ? 1 : 0.25)
                .compactionCost(upTo(2))
                .compactionTime(upTo(3))
                .tank(1 + upTo(6))
                .maxDuration(oneIn(4) ? Double.POSITIVE_INFINITY : 15 + upTo(8 * points))
                .costPerDistance(oneIn(2) ? 1 : 0.5)
                .fixedCost(oneIn(2) ? 0 : upTo(9))
                .build();
    }

    private Problem withRoads(Problem problem) {
        List<String> ids = new ArrayList<>();
        Stream.of(problem.points(), problem.waterStations(), problem.depots(), problem.separationSites())
                .forEach(places -> places.forEach(place -> ids.add(place.id())));
        int missing = 2 + upTo(8);
        int cells = ids.size() * ids.size();
        double[] distances = DoubleStream.generate(() -> oneIn(missing) ? Double.POSITIVE_INFINITY : upTo(12))
                .limit(cells)
                .toArray();
        double[] durations = DoubleStream.of(distances)
                .map(length -> Double.isFinite(length) ? upTo(12) : length)
                .toArray();
        for (int cell = 0; cell < cells; cell += ids.size() + 1) {
            distances[cell] = 0;
            durations[cell] = 0;
        }
        return problem.toBuilder()
                .distanceRule(DistanceRule.MATRIX)
                .matrix(new Matrix(ids, distances, oneIn(3) ? null : durations))
                .build();
    }

    private <B extends Place.Builder<B>> B placed(B place) {
        return place.at(upTo(6), upTo(6)).serviceTime(upTo(3));
    }

    private int upTo(int most) {
        return random.nextInt(most + 1);
    }

    private boolean oneIn(int cases) {
        return random.nextInt(cases) == 0;
    }
}
