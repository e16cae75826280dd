package org.binroute.study.generate;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.VehicleType;
import org.binroute.model.Week;

/** Turns the paper's recipe into a week, and plans it on days drawn at random; docs/instances.md gives the figures. */
final class WeekGenerator {
    private static final List<String> WEEKDAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

    private static final double SHARE_WITH_BIN_CAPACITY = 0.2;
    private static final double SHARE_OF_THE_REST_WITH_PATTERNS = 0.2;
    private static final double SHARE_BUILDING_UP = 0.5;
    private static final double SHARE_WITH_WASH_FREQUENCY = 0.5;
    private static final Integer[] FREQUENCIES = {1, 1, 1, 2, 2, 3};

    private static final int FEWEST_TRUCKS = 2;
    private static final int TRUCKS_FOR_EACH_RELIEF_TRUCK = 5;
    private static final double RELIEF_PRICE = 0.8;

    private final Problem oneDay;
    private final List<String> days;
    private final Draws draws;

    private WeekGenerator(Problem oneDay, int length, Draws draws) {
        this.oneDay = oneDay;
        this.draws = draws;
        days = IntStream.range(0, length).mapToObj(day -> name(day, length)).toList();
    }

    /** The trucks have no limit on their time yet. */
    static Planted generate(Recipe recipe, Factors factors, int length) {
        return new WeekGenerator(Generator.withoutShift(recipe, factors), length, new Draws(recipe, "week"))
                .planted(factors);
    }

    /** Adds cheaper trucks that work only every other day. The plan does without them. */
    static Planted withReliefTrucks(Planted given) {
        List<String> days = given.problem().days();
        List<VehicleType> types = given.problem().vehicleTypes();
        int trucks = types.stream().mapToInt(VehicleType::count).sum();
        VehicleType relief = types.get(0).toBuilder()
                .id("relief")
                .count(Math.max(1, trucks / TRUCKS_FOR_EACH_RELIEF_TRUCK))
                .costPerDistance(cents(RELIEF_PRICE * types.get(0).costPerDistance()))
                .days(IntStream.range(0, days.size())
                        .filter(day -> day % 2 == 0)
                        .mapToObj(days::get)
                        .toList())
                .build();
        return given.with(problem -> problem.addVehicleType(relief));
    }

    private static String name(int day, int length) {
        String weekday = WEEKDAYS.get(day % WEEKDAYS.size());
        return length <= WEEKDAYS.size() ? weekday : weekday + " " + (1 + day / WEEKDAYS.size());
    }

    private Planted planted(Factors factors) {
        Problem problem = oneDay.toBuilder()
                .days(days)
                .points(oneDay.points().stream().map(this::scheduled).toList())
                .build();
        List<List<Point>> visits = visitsOnRandomDays(problem);
        VehicleType truck = oneDay.vehicleTypes().get(0);
        double busiest = visits.stream().mapToInt(List::size).max().orElseThrow();
        int needed = Math.max(FEWEST_TRUCKS, (int)
                Math.ceil(truck.count() * busiest / oneDay.points().size()));
        List<VehicleType> fleet = List.of(truck.toBuilder()
                .count(requireNonNullElse(factors.trucks, needed))
                .build());
        Plan.Builder plan = Plan.builder(problem.name());
        for (int day = 0; day < days.size(); day++) {
            if (!visits.get(day).isEmpty()) {
                SimplePlanner planner = new SimplePlanner(oneDay.toBuilder()
                        .vehicleTypes(fleet)
                        .points(visits.get(day))
                        .build());
                for (Route route : planner.routes(planner.shortestShift())) {
                    plan.addRoute(new Route(route.vehicleType(), route.departure(), route.stops(), days.get(day)));
                }
            }
        }
        return new Planted(problem.toBuilder().vehicleTypes(fleet).build(), plan.build());
    }

    /** No visit finds more than the point holds in the recipe of one day. */
    private Point scheduled(Point point) {
        Point.Builder scheduled = point.toBuilder();
        int length = days.size();
        if (draws.chance(SHARE_WITH_BIN_CAPACITY)) {
            int daysHeld = draws.whole((length + 2) / 3, length);
            return buildingUp(scheduled, point, daysHeld)
                    .binCapacity(point.waste())
                    .build();
        }
        int visits = Math.min(length, draws.oneOf(FREQUENCIES));
        if (draws.chance(SHARE_OF_THE_REST_WITH_PATTERNS)) {
            int first = draws.whole(0, length - 1);
            scheduled.patterns(List.of(spreadFrom(first, visits), spreadFrom(first + 1, visits)));
        } else if (visits > 1) {
            scheduled.frequency(visits);
        }
        if (draws.chance(SHARE_BUILDING_UP)) {
            buildingUp(scheduled, point, (length + visits - 1) / visits);
        }
        if (draws.chance(SHARE_WITH_WASH_FREQUENCY)
                && visits > 1
                && oneDay.washing().isPresent()) {
            scheduled.mustWash(false).washFrequency(1);
        }
        return scheduled.build();
    }

    private static Point.Builder buildingUp(Point.Builder scheduled, Point point, int longestGap) {
        return scheduled
                .waste()
                .wastePerDay(Arrays.stream(point.waste())
                        .map(amount -> cents(amount / longestGap))
                        .toArray());
    }

    private List<String> spreadFrom(int first, int visits) {
        return IntStream.range(0, visits)
                .map(visit -> (first + visit * days.size() / visits) % days.size())
                .sorted()
                .mapToObj(days::get)
                .toList();
    }

    /** For each day, its points with the waste that is found there. No point is visited more often than it must be. */
    private List<List<Point>> visitsOnRandomDays(Problem problem) {
        Week week = problem.week();
        List<List<Point>> visits = new ArrayList<>();
        days.forEach(day -> visits.add(new ArrayList<>()));
        for (int index = 0; index < problem.points().size(); index++) {
            Point point = problem.points().get(index);
            int pattern = drawAmongTheRarest(week.patterns(point));
            for (int day = 0; day < days.size(); day++) {
                if ((pattern >> day & 1) != 0) {
                    double[] found = point.waste();
                    for (int type = 0; type < found.length; type++) {
                        found[type] = week.waste(point, pattern, day, type);
                    }
                    visits.get(day)
                            .add(oneDay.points().get(index).toBuilder()
                                    .waste(found)
                                    .build());
                }
            }
        }
        return visits;
    }

    private int drawAmongTheRarest(int[] patterns) {
        int fewest = Arrays.stream(patterns).map(Integer::bitCount).min().orElseThrow();
        int[] rarest = Arrays.stream(patterns)
                .filter(pattern -> Integer.bitCount(pattern) == fewest)
                .toArray();
        return rarest[draws.whole(0, rarest.length - 1)];
    }

    private static double cents(double amount) {
        return Math.floor(100 * amount) / 100;
    }
}
