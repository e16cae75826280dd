package org.binroute.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.binroute.model.InputException;
import org.binroute.model.Lock;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;

/** Adds random crews, locks and hours by day to a problem. */
public final class CrewRules {
    private CrewRules() {}

    public static Problem addTo(Problem plain, Random random) {
        List<VehicleType> types = plain.vehicleTypes().stream()
                .map(type -> type.toBuilder()
                        .ownershipCost(random.nextInt(3) == 0 ? random.nextInt(30) : 0)
                        .build())
                .toList();
        Problem problem = plain.toBuilder()
                .vehicleTypes(types)
                .crewChangeCost(random.nextBoolean() ? 1 + random.nextInt(5) : 0)
                .build();
        problem = problem.days().isEmpty() || random.nextBoolean() ? problem : withHoursByDay(problem, random);
        for (int left = random.nextInt(3 + problem.points().size() / 3); left > 0; left--) {
            List<Lock> locks = new ArrayList<>(problem.locks());
            locks.add(lock(problem, random));
            problem = unlessContradictory(problem, locks);
        }
        return problem;
    }

    private static Problem unlessContradictory(Problem problem, List<Lock> locks) {
        try {
            return problem.toBuilder().locks(locks).build();
        } catch (InputException contradictory) {
            return problem;
        }
    }

    private static Lock lock(Problem problem, Random random) {
        List<String> ids =
                new ArrayList<>(problem.points().stream().map(Point::id).toList());
        Collections.shuffle(ids, random);
        Lock lock = Lock.together(ids.subList(0, Math.min(ids.size(), 1 + random.nextInt(4))))
                .withOrder(Lock.Order.values()[random.nextInt(3)])
                .withClosed(random.nextInt(6) == 0);
        VehicleType type =
                problem.vehicleTypes().get(random.nextInt(problem.vehicleTypes().size()));
        if (type.count() > 0 && random.nextBoolean()) {
            lock = lock.withTruck(type.id(), random.nextInt(1 + Math.min(2, type.count())));
        }
        List<String> days = problem.days();
        return days.isEmpty() || random.nextInt(3) > 0 ? lock : lock.withDay(days.get(random.nextInt(days.size())));
    }

    private static Problem withHoursByDay(Problem problem, Random random) {
        return problem.toBuilder()
                .points(problem.points().stream()
                        .map(point -> random.nextInt(4) > 0
                                ? point
                                : point.toBuilder()
                                        .timeWindows(List.of())
                                        .timeWindowsByDay(hours(problem, random))
                                        .build())
                        .toList())
                .separationSites(problem.separationSites().stream()
                        .map(site -> site.toBuilder()
                                .timeWindows(List.of())
                                .timeWindowsByDay(hours(problem, random))
                                .build())
                        .toList())
                .waterStations(problem.waterStations().stream()
                        .map(station -> station.toBuilder()
                                .timeWindows(List.of())
                                .timeWindowsByDay(hours(problem, random))
                                .build())
                        .toList())
                .build();
    }

    private static Map<String, List<TimeWindow>> hours(Problem problem, Random random) {
        Map<String, List<TimeWindow>> hours = new HashMap<>();
        for (String day : problem.days()) {
            int opens = random.nextInt(20);
            hours.put(
                    day,
                    random.nextInt(4) == 0
                            ? List.of()
                            : List.of(new TimeWindow(opens, opens + 10 + random.nextInt(300))));
        }
        return hours;
    }
}
