package org.binroute.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.RandomProblems;
import org.binroute.RandomProblems.Level;
import org.binroute.model.DistanceRule;
import org.binroute.model.Matrix;
import org.binroute.model.Overtime;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.VehicleType;

/** The rules that a random problem may have. */
public enum RuleMix {
    CORE(Level.CORE),
    EXACTLY_PRICED(Level.EXACTLY_PRICED),
    STREETS(Level.ALL),
    /** Also planner rules, approaches and profiles. */
    PLANNER(Level.EXACTLY_PRICED),
    /** Everything, on several days. */
    WEEK(Level.ALL),
    /** Locks and ownership on one day, or those with crews and hours by day in a week. */
    CREWS(Level.ALL);

    private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu");

    private final Level level;

    RuleMix(Level level) {
        this.level = level;
    }

    public Problem draw(long seed, int points) {
        if (this == CREWS) {
            return CrewRules.addTo(
                    List.of(CORE, STREETS, WEEK, WEEK)
                            .get(Math.floorMod(seed / 7, 4))
                            .draw(seed, points),
                    new Random(seed * 0x9E3779B97F4A7C15L + 2));
        }
        Problem problem = RandomProblems.any(seed, points, this == WEEK && seed % 2 == 0 ? Level.CORE : level);
        if (this != PLANNER && this != WEEK) {
            return problem;
        }
        Random random = new Random(seed * 0x9E3779B97F4A7C15L + 1);
        problem = withPlannerRules(problem, random);
        problem = random.nextBoolean() ? withApproaches(problem, random) : problem;
        return this == WEEK ? withDays(problem, random) : problem;
    }

    public static Problem withPlannerRules(Problem problem, Random random) {
        List<VehicleType> types = new ArrayList<>();
        for (VehicleType type : problem.vehicleTypes()) {
            int end = random.nextInt(4);
            types.add(type.toBuilder()
                    .endDepot(end == 0 ? problem.depots().get(0).id() : null)
                    .openEnd(end == 1)
                    .maxDistance(random.nextInt(3) == 0 ? 12 + random.nextInt(60) : Double.POSITIVE_INFINITY)
                    .overtime(random.nextInt(3) == 0 ? new Overtime(random.nextInt(40), 0.5) : null)
                    .speedFactor(random.nextInt(3) == 0 ? 2 : 1)
                    .serviceTimeFactor(random.nextInt(3) == 0 ? 0.5 : 1)
                    .build());
        }
        List<Point> points = problem.points().stream()
                .map(point -> random.nextInt(6) == 0
                        ? point.toBuilder().skipCost(1.0 + random.nextInt(20)).build()
                        : point.toBuilder()
                                .priority(random.nextInt(5) == 0 ? 1 : 0)
                                .build())
                .toList();
        return problem.toBuilder()
                .vehicleTypes(types)
                .points(points)
                .longestRouteCost(random.nextInt(3) == 0 ? 0.5 : 0)
                .build();
    }

    /** On random one-way roads. The last vehicle type has roads of its own. */
    public static Problem withApproaches(Problem problem, Random random) {
        List<Point> points = problem.points().stream()
                .map(point ->
                        point.toBuilder().approaches(approaches(point, random)).build())
                .toList();
        List<SeparationSite> sites = problem.separationSites().stream()
                .map(site ->
                        site.toBuilder().approaches(approaches(site, random)).build())
                .toList();
        List<String> ids = Stream.of(points, sites, problem.depots(), problem.waterStations())
                .flatMap(List::stream)
                .flatMap(place -> place.approaches().stream())
                .toList();
        List<VehicleType> types = new ArrayList<>(problem.vehicleTypes());
        types.add(types.remove(types.size() - 1).toBuilder().profile("small").build());
        boolean timed = random.nextBoolean();
        return problem.toBuilder()
                .distanceRule(DistanceRule.MATRIX)
                .points(points)
                .separationSites(sites)
                .vehicleTypes(types)
                .matrix(roads(ids, timed, random))
                .profiles(Map.of("small", roads(ids, timed, random)))
                .build();
    }

    private static Problem withDays(Problem problem, Random random) {
        List<VehicleType> types = problem.vehicleTypes().stream()
                .map(type -> type.toBuilder()
                        .days(random.nextInt(3) == 0 ? DAYS.subList(1, 4) : null)
                        .build())
                .toList();
        boolean washes = problem.washing().isPresent();
        List<Point> points = new ArrayList<>();
        for (Point point : problem.points()) {
            Point.Builder weekly = point.toBuilder().washFrequency(washes ? random.nextInt(2) : 0);
            switch (random.nextInt(5)) {
                case 0 -> weekly.frequency(2);
                case 1 -> weekly.patterns(List.of(List.of("Mon", "Tue"), List.of("Thu"), List.of("Tue", "Wed", "Thu")));
                case 2 -> weekly.waste().wastePerDay(1, 0.5).binCapacity(2 + random.nextInt(3), 2);
                case 3 -> weekly.waste().wastePerDay(0.5, 1).frequency(3);
                default -> weekly.frequency(1);
            }
            points.add(weekly.build());
        }
        return problem.toBuilder().days(DAYS).vehicleTypes(types).points(points).build();
    }

    private static List<String> approaches(Place place, Random random) {
        return IntStream.rangeClosed(0, random.nextInt(3))
                .mapToObj(i -> place.id() + "/" + i)
                .toList();
    }

    private static Matrix roads(List<String> ids, boolean timed, Random random) {
        double[] distances =
                random.ints(ids.size() * ids.size(), 1, 10).asDoubleStream().toArray();
        double[] durations = Arrays.stream(distances)
                .map(length -> length + random.nextInt(3))
                .toArray();
        return new Matrix(ids, distances, timed ? durations : null);
    }
}
