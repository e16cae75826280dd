package org.binroute.importer.visit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.binroute.importer.value.Notes;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.model.Week;

/** Keeps a point's visits to the days on which it is open and a truck that may serve it works. */
public final class OpenDays {
    private OpenDays() {}

    /** As a bit mask. */
    public static int of(Problem problem, Point point) {
        Week week = problem.week();
        int working = problem.vehicleTypes().stream()
                .filter(type -> point.allowedVehicleTypes()
                        .map(ids -> ids.contains(type.id()))
                        .orElse(true))
                .mapToInt(week::workingDays)
                .reduce(0, (some, more) -> some | more);
        return working
                & IntStream.range(0, week.length())
                        .filter(day -> !point.hoursOn(week.name(day)).isEmpty())
                        .map(day -> 1 << day)
                        .sum();
    }

    public static List<String> names(Problem problem, int days) {
        return IntStream.range(0, problem.days().size())
                .filter(day -> (days >> day & 1) != 0)
                .mapToObj(problem.days()::get)
                .toList();
    }

    /**
     * A frequency spreads visits over the fleet's days. Where a point is closed on one of every such set, its visits are
     * spread over its own days instead.
     */
    public static Problem heed(Problem problem, Notes notes) {
        if (problem.points().stream().allMatch(point -> point.timeWindowsByDay().isEmpty())) {
            return problem;
        }
        Map<Integer, Week> weeks = new HashMap<>();
        List<String> never = new ArrayList<>();
        List<Point> points = new ArrayList<>();
        for (Point point : problem.points()) {
            int open = of(problem, point);
            Point.Builder kept = point.toBuilder();
            if (point.timeWindowsByDay().isPresent()
                    && Arrays.stream(problem.week().patterns(point)).allMatch(days -> (days & ~open) != 0)) {
                int[] patterns = weeks.computeIfAbsent(open, days -> workingOn(problem, days))
                        .patterns(point);
                if (patterns.length == 0) {
                    never.add(point.id());
                } else {
                    kept.patterns(Arrays.stream(patterns)
                            .mapToObj(days -> names(problem, days))
                            .toList());
                }
            }
            points.add(kept.build());
        }
        if (!never.isEmpty()) {
            notes.warn("closed on the days on which they could be visited, so no plan serves: " + Notes.some(never));
        }
        return problem.toBuilder().points(points).build();
    }

    private static Week workingOn(Problem problem, int days) {
        VehicleType truck = problem.vehicleTypes().get(0).toBuilder()
                .days(names(problem, days))
                .build();
        return problem.toBuilder()
                .points(List.of())
                .locks(List.of())
                .vehicleTypes(List.of(truck))
                .build()
                .week();
    }
}
