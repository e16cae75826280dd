package org.binroute;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.binroute.BruteForceRoutes.Priced;
import org.binroute.BruteForceRoutes.Work;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Unserved;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;
import org.binroute.model.Week;

/**
 * The optimum of a tiny problem of one day or several, with planner rules. It tries every pattern and every choice of
 * wash days for each point, and shares no code with the search.
 */
final class WeekBruteForce {
    private static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

    /** The days on which a point is visited and those on which it has to be washed, as bits. */
    private record Service(int days, int washes) {}

    private record Call(Point point, List<Double> waste, boolean mustWash) {}

    private record Day(List<VehicleType> fleet, List<Call> calls) {}

    private final Problem problem;
    private final Week week;
    private final Map<Day, Double> dayCosts = new HashMap<>();

    WeekBruteForce(Problem problem) {
        this.problem = problem;
        week = problem.week();
    }

    Objective optimum() {
        return best(new HashMap<>(), 0);
    }

    boolean canServeAlone(String id) {
        Point point = (Point) problem.place(id).orElseThrow();
        return services(point).stream().anyMatch(service -> cost(Map.of(point, service)) < IMPOSSIBLE);
    }

    private Objective best(Map<Point, Service> chosen, int next) {
        if (next == problem.points().size()) {
            return objective(chosen);
        }
        Point point = problem.points().get(next);
        Objective best = best(chosen, next + 1);
        for (Service service : services(point)) {
            chosen.put(point, service);
            Objective with = best(chosen, next + 1);
            best = with.cost() < IMPOSSIBLE && with.isBetterThan(best) ? with : best;
            chosen.remove(point);
        }
        return best;
    }

    private Objective objective(Map<Point, Service> chosen) {
        Plan.Builder plan = Plan.builder(problem.name());
        double cost = cost(chosen);
        for (Point point : problem.points()) {
            if (!chosen.containsKey(point)) {
                plan.addUnserved(new Unserved(point.id(), Unserved.Reason.FLEET));
                cost += point.skipCost().orElse(0);
            }
        }
        Objective objective = Objective.of(problem, plan.cost(cost).build());
        return cost < IMPOSSIBLE ? objective : Objective.of(new int[] {Integer.MAX_VALUE}, new int[] {1}, cost);
    }

    private List<Service> services(Point point) {
        List<Service> services = new ArrayList<>();
        for (int days : week.patterns(point)) {
            int due = point.mustWash() ? Integer.bitCount(days) : point.washFrequency();
            IntStream.rangeClosed(0, days)
                    .filter(washes -> (washes & ~days) == 0 && Integer.bitCount(washes) == due)
                    .forEach(washes -> services.add(new Service(days, washes)));
        }
        return services;
    }

    private double cost(Map<Point, Service> chosen) {
        double cost = 0;
        for (int day = 0; day < week.length() && cost < IMPOSSIBLE; day++) {
            cost += dayCosts.computeIfAbsent(day(day, chosen), this::cheapest);
        }
        return cost;
    }

    private Day day(int day, Map<Point, Service> chosen) {
        List<Call> calls = new ArrayList<>();
        for (Point point : problem.points()) {
            Service service = chosen.get(point);
            if (service != null && (service.days >> day & 1) == 1) {
                List<Double> waste = IntStream.range(0, problem.wasteTypes().size())
                        .mapToObj(type -> week.waste(point, service.days, day, type))
                        .toList();
                calls.add(new Call(point, waste, (service.washes >> day & 1) == 1));
            }
        }
        List<VehicleType> fleet = problem.vehicleTypes().stream()
                .filter(type -> (week.workingDays(type) >> day & 1) == 1)
                .toList();
        return new Day(fleet, calls);
    }

    private double cheapest(Day day) {
        Problem alone = problem.toBuilder()
                .points(day.calls.stream().map(WeekBruteForce::point).toList())
                .build();
        List<Map<Work, List<Priced>>> trucks = new ArrayList<>();
        for (VehicleType type : day.fleet) {
            Map<Work, List<Priced>> routes = BruteForceRoutes.efficient(alone, type);
            IntStream.range(0, Math.min(type.count(), day.calls.size())).forEach(truck -> trucks.add(routes));
        }
        int skips = problem.washing().map(Washing::maxUnwashed).orElse(0);
        return cheapest(trucks, (1 << day.calls.size()) - 1, skips, 0);
    }

    /** Gives the first truck each of its routes, or none, and the points that are left to the others. */
    private double cheapest(List<Map<Work, List<Priced>>> trucks, int points, int skips, double longest) {
        if (trucks.isEmpty()) {
            return points == 0 ? longest * problem.longestRouteCost() : IMPOSSIBLE;
        }
        List<Map<Work, List<Priced>>> others = trucks.subList(1, trucks.size());
        double least = cheapest(others, points, skips, longest);
        for (Map.Entry<Work, List<Priced>> routes : trucks.get(0).entrySet()) {
            Work work = routes.getKey();
            if ((work.points() & ~points) == 0 && work.skips() <= skips) {
                for (Priced route : routes.getValue()) {
                    double longer = Math.max(longest, route.duration());
                    double rest = cheapest(others, points & ~work.points(), skips - work.skips(), longer);
                    least = Math.min(least, route.cost() + rest);
                }
            }
        }
        return least;
    }

    private static Point point(Call call) {
        return call.point.toBuilder()
                .wastePerDay()
                .binCapacity()
                .waste(call.waste.stream().mapToDouble(amount -> amount).toArray())
                .mustWash(call.mustWash)
                .build();
    }
}
