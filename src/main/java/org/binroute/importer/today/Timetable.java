package org.binroute.importer.today;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.check.Checker;
import org.binroute.check.RouteTrace;
import org.binroute.check.Step;
import org.binroute.check.Verdict;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.TimeWindow;
import org.binroute.model.Unserved;
import org.binroute.model.VehicleType;
import org.jspecify.annotations.Nullable;

/** Gives a round its departure and its breaks, by the checker's clock. */
final class Timetable {
    private final Problem problem;
    private final VehicleType truck;

    private Timetable(Problem problem, VehicleType truck) {
        this.problem = problem;
        this.truck = truck;
    }

    /** The truck leaves when its shift starts, or later if it would only wait at its first stop. */
    static Route route(Problem problem, VehicleType truck, List<Stop> stops, @Nullable String day) {
        Timetable timetable = new Timetable(problem, truck);
        double earliest = truck.shift().open();
        Step first = timetable
                .check(new Route(truck.id(), earliest, stops, day))
                .routes()
                .get(0)
                .steps()
                .get(0);
        Route route = new Route(truck.id(), earliest + first.start() - first.arrival(), stops, day);
        List<Integer> breaks = IntStream.range(0, truck.breaks().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> truck.breaks().get(index).start().close()))
                .toList();
        for (int index : breaks) {
            route = timetable.withBreak(route, index);
        }
        return route;
    }

    /** Takes a break that is due on the drive where it does least harm. */
    private Route withBreak(Route route, int index) {
        TimeWindow hours = truck.breaks().get(index).start();
        RouteTrace trace = check(route).routes().get(0);
        if (route.departure() > hours.close() || trace.end() <= hours.close()) {
            return route;
        }
        List<Step> steps = trace.steps();
        return IntStream.range(0, steps.size())
                .filter(at -> (at == 0 || steps.get(at - 1).end() <= hours.close())
                        && steps.get(at).end() >= hours.open())
                .mapToObj(at -> {
                    List<Stop> stops = new ArrayList<>(route.stops());
                    stops.add(at, new Stop.Rest(index));
                    return check(route.withStops(stops));
                })
                .min(Comparator.<Verdict>comparingInt(verdict -> (int) verdict.faults().stream()
                                .filter(fault -> fault.route() > 0)
                                .count())
                        .thenComparingDouble(
                                verdict -> Math.rint(verdict.totals().duration())))
                .map(verdict -> verdict.routes().get(0).route())
                .orElse(route);
    }

    /** The other points are listed as left out, which spares a fault for each. */
    private Verdict check(Route route) {
        Set<String> visited = route.stops().stream()
                .flatMap(stop -> stop instanceof Stop.Visit visit ? Stream.of(visit.id()) : Stream.empty())
                .collect(Collectors.toSet());
        List<Unserved> others = problem.points().stream()
                .filter(point -> !visited.contains(point.id()))
                .map(point -> new Unserved(point.id(), Unserved.Reason.FLEET))
                .toList();
        return Checker.check(
                problem,
                Plan.builder(problem.name()).addRoute(route).unserved(others).build());
    }
}
