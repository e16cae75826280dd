package org.binroute;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.binroute.model.Break;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.Matrix;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;
import org.binroute.model.WaterStation;

/** Seeded problems in small whole numbers, in which each rule of a level is present by chance. */
public final class RandomProblems {
    public enum Level {
        /** Core rules only. */
        CORE,
        /** Also the street rules that the constant-time books price exactly. */
        EXACTLY_PRICED,
        ALL
    }

    private static final int SIDE = 6;

    private final Random random;
    private final Level level;
    private final int points;
    private final int horizon;
    private final boolean windows;

    private RandomProblems(long seed, int points, Level level) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.level = level;
        this.points = points;
        horizon = 30 + 4 * points;
        windows = level != Level.CORE && !oneIn(3);
    }

    /** On a Manhattan grid. */
    public static Problem onGrid(long seed, int points, Level level) {
        return new RandomProblems(seed, points, level).draw();
    }

    /** On a grid, or on one-way roads with their own times; at the highest level some of those are missing. */
    public static Problem any(long seed, int points, Level level) {
        RandomProblems draws = new RandomProblems(seed, points, level);
        Problem problem = draws.draw();
        return draws.oneIn(3) ? draws.withRoads(problem) : problem;
    }

    private Problem draw() {
        boolean hiddenTime = level == Level.ALL || !windows;
        Problem.Builder problem = Problem.builder("random")
                .wasteTypes(List.of("paper", "glass"))
                .wasteDensity(1, 2)
                .distanceRule(DistanceRule.MANHATTAN)
                .washing(oneIn(4) || !hiddenTime ? null : new Washing(1, upTo(1 + points / 5)));
        int types = level == Level.CORE ? 1 : 1 + upTo(1);
        for (int type = 0; type < types; type++) {
            problem.addDepot(
                    Depot.builder("d" + type).at(upTo(SIDE), upTo(SIDE)).build());
            problem.addVehicleType(truck(type, hiddenTime));
        }
        boolean selective = level == Level.ALL && oneIn(3);
        for (int site = oneIn(5) ? 2 : selective ? 0 : upTo(1); site < 2; site++) {
            problem.addSeparationSite(placed(SeparationSite.builder("s" + site), 6)
                    .accepts(selective && !oneIn(4) ? List.of(site == 0 ? "paper" : "glass") : null)
                    .build());
        }
        for (int station = oneIn(4) ? 0 : 1 + points / 10; station > 0; station--) {
            problem.addWaterStation(
                    placed(WaterStation.builder("w" + station), 6).refillCost(2).build());
        }
        for (int point = 0; point < points; point++) {
            problem.addPoint(placed(Point.builder("p" + point), 2)
                    .waste(1 + upTo(4), upTo(4))
                    .washTime(upTo(3))
                    .mustWash(oneIn(2))
                    .allowedVehicleTypes(level == Level.ALL && oneIn(8) ? List.of("t" + upTo(types - 1)) : null)
                    .build());
        }
        return problem.build();
    }

    private VehicleType truck(int type, boolean slowCompactor) {
        int scale = 1 + points / 10;
        VehicleType.Builder truck = VehicleType.builder("t" + type)
                .depot("d" + type)
                .count(scale)
                .capacity(scale * (4 + upTo(6)), scale * (4 + upTo(6)))
                .compactionRatio(oneIn(3) ? 1 : 0.5, 1)
                .compactionCost(upTo(2))
                .compactionTime(slowCompactor ? upTo(2) : 0)
                .tank(scale * (1 + upTo(2)))
                .maxDuration(oneIn(2) ? Double.POSITIVE_INFINITY : horizon / 2 + upTo(horizon))
                .costPerDistance(1 + upTo(1))
                .fixedCost(upTo(1) * upTo(9));
        if (level != Level.CORE) {
            truck.shift(new TimeWindow(upTo(5), horizon + upTo(horizon)))
                    .costPerTime(windows && oneIn(3) ? 0.5 : 0)
                    .payload(oneIn(4) ? scale * (10 + upTo(8)) : Double.POSITIVE_INFINITY)
                    .maxPoints(oneIn(4) ? scale * (1 + upTo(2)) : Integer.MAX_VALUE)
                    .maxDailyLoad(oneIn(4) ? scale * (8 + upTo(8)) : Double.POSITIVE_INFINITY);
        }
        for (int rests = level == Level.ALL ? upTo(points > 3 ? 2 : 1) : 0; rests > 0; rests--) {
            int earliest = 5 + upTo(horizon / 2);
            truck.addBreak(new Break(new TimeWindow(earliest, earliest + upTo(6)), 1 + upTo(4)));
        }
        return truck.build();
    }

    private <B extends Place.Builder<B>> B placed(B place, int windowOdds) {
        int open = upTo(horizon / 2);
        for (int count = windows && oneIn(windowOdds) ? (level == Level.ALL ? 1 + upTo(1) : 1) : 0;
                count > 0;
                count--) {
            int close = open + upTo(horizon / 3);
            place.addTimeWindow(new TimeWindow(open, close));
            open = close + 2 + upTo(8);
        }
        return place.at(upTo(SIDE), upTo(SIDE)).serviceTime(upTo(2));
    }

    private Problem withRoads(Problem problem) {
        List<String> ids = new ArrayList<>();
        Stream.of(problem.waterStations(), problem.points(), problem.depots(), problem.separationSites())
                .forEach(places -> places.forEach(place -> ids.add(place.id())));
        int cells = ids.size() * ids.size();
        double[] distances = DoubleStream.generate(
                        () -> level == Level.ALL && oneIn(10) ? Double.POSITIVE_INFINITY : 1 + upTo(9))
                .limit(cells)
                .toArray();
        double[] durations =
                DoubleStream.of(distances).map(length -> length + upTo(2)).toArray();
        return problem.toBuilder()
                .distanceRule(DistanceRule.MATRIX)
                .matrix(new Matrix(ids, distances, durations))
                .build();
    }

    private int upTo(int most) {
        return random.nextInt(most + 1);
    }

    private boolean oneIn(int cases) {
        return random.nextInt(cases) == 0;
    }
}
