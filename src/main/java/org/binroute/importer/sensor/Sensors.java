package org.binroute.importer.sensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.visit.OpenDays;
import org.binroute.importer.waste.Share;
import org.binroute.model.Point;
import org.binroute.model.Problem;

/** Gives each point that has sensors its days and its waste, and makes it optional if it can wait for the next plan. */
public final class Sensors {
    private final Problem problem;
    private final Map<String, Forecast> forecasts = new HashMap<>();
    private final VisitCosts costs;
    private final List<String> late = new ArrayList<>();

    private Sensors(Problem problem, Fleet fleet, Horizon horizon, Map<String, List<Share>> bins) {
        this.problem = problem;
        bins.forEach((id, own) -> forecasts.put(id, new Forecast(own, horizon)));
        costs = new VisitCosts(
                problem,
                fleet,
                forecasts.values().stream()
                        .mapToDouble(Forecast::visitsPerDay)
                        .average()
                        .orElseThrow());
    }

    /** Takes the bins of each point that has sensors, by its id. */
    public static Problem plan(Problem problem, Fleet fleet, Map<String, List<Share>> bins, Notes notes) {
        Horizon horizon = Horizon.read(fleet);
        if (bins.isEmpty()) {
            if (fleet.root().field("sensors").isPresent()) {
                notes.warn("\"sensors\" has no effect without days to plan, and a list with a fill and a fill per day");
            }
            return problem;
        }
        Sensors sensors = new Sensors(problem, fleet, horizon, bins);
        List<Point> points = problem.points().stream().map(sensors::plan).toList();
        sensors.tell(horizon, notes);
        return problem.toBuilder().points(points).build();
    }

    private Point plan(Point point) {
        Forecast forecast = forecasts.get(point.id());
        int open = OpenDays.of(problem, point);
        if (forecast == null || open == 0) {
            return point;
        }
        boolean ruled = point.patterns().isPresent() || point.frequency().isPresent();
        List<Integer> patterns = ruled ? leastOverflowing(point, forecast, open) : forecast.patterns(open);
        if (patterns.isEmpty()) {
            return point;
        }
        if (forecast.daysOverflowing(patterns.get(0)) > 0) {
            late.add(point.id());
        }
        Point.Builder planned = point.toBuilder()
                .frequency(null)
                .patterns(patterns.stream()
                        .sorted()
                        .map(days -> OpenDays.names(problem, days))
                        .toList())
                .waste(forecast.mostFound(patterns, problem.wasteTypes().size()));
        if (forecast.isDue()) {
            planned.skipCost(null);
        } else if (!ruled && point.skipCost().isEmpty()) {
            planned.skipCost(Numbers.rough(forecast.visitSaved() * costs.of(point)));
        }
        return planned.build();
    }

    private List<Integer> leastOverflowing(Point point, Forecast forecast, int open) {
        return Arrays.stream(problem.week().patterns(point))
                .filter(pattern -> (pattern & ~open) == 0)
                .boxed()
                .collect(Collectors.groupingBy(forecast::daysOverflowing, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .findFirst()
                .orElse(List.of());
    }

    private void tell(Horizon horizon, Notes notes) {
        long due = forecasts.values().stream().filter(Forecast::isDue).count();
        List<String> days = problem.days();
        notes.tell("Sensors: " + due + " of " + Notes.count(forecasts.size(), "point")
                + " are due, and the others are emptied where that"
                + " costs less than it saves later. The plan holds once, and does not repeat");
        notes.tell("  assumed: the fills were read " + Numbers.plain(horizon.age()) + " d before " + days.get(0)
                + ", the next round is " + (horizon.nextRound() - days.size() + 1) + " d after "
                + days.get(days.size() - 1)
                + ", and a bin is due at " + Numbers.plain(100 * horizon.dueAt())
                + "% (see \"sensors\" in the fleet file)");
        if (!late.isEmpty()) {
            notes.warn("over " + Numbers.plain(100 * horizon.dueAt())
                    + "% full before a truck can come, so emptied as soon as" + " their days allow: "
                    + Notes.some(late));
        }
    }
}
