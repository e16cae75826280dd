package org.binroute.server.vroom;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.binroute.Editor;
import org.binroute.SolverOptions;
import org.binroute.check.Fault;
import org.binroute.model.Limits;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Unserved;
import org.binroute.server.api.Cores;
import org.binroute.server.http.Value;

/** Solves a request for VROOM's objective: the greatest sum of priorities, then the most jobs, then the least cost. */
final class Search {
    private final Request request;
    private final Fleet fleet;
    private final Cores cores;
    private final Editor editor;
    private final Map<String, Task> taskByName = new HashMap<>();

    Search(Request request, Fleet fleet, Cores cores) {
        this.request = request;
        this.fleet = fleet;
        this.cores = cores;
        editor = new Editor(new Translation(request, fleet).problem());
        request.tasks().forEach(task -> taskByName.put(task.name(), task));
    }

    /**
     * We never trade a job for any number of lower ones, and VROOM does. That matters only where there are several
     * priorities, so only then is there a second stage.
     */
    int stages() {
        long priorities = request.tasks().stream()
                .mapToInt(Task::priority)
                .filter(priority -> priority > 0)
                .distinct()
                .count();
        return priorities > 1 ? 2 : 1;
    }

    /** Solves each stage with these options. If the first finds the fleet short, the second makes priorities prices. */
    List<Tour> tours(SolverOptions.Builder options) {
        Plan given = steps();
        Plan plan = solve(editor, given.routes().isEmpty() ? options : options.start(given));
        if (stages() > 1) {
            boolean isShort = plan.unserved().stream().anyMatch(left -> left.reason() == Unserved.Reason.FLEET);
            Editor next = isShort ? new Editor(withPrioritiesAsPrices(plan)) : editor;
            plan = Collections.min(List.of(plan, solve(next, options.start(plan))), byObjective());
        }
        return tours(plan);
    }

    private Plan solve(Editor problem, SolverOptions.Builder options) {
        return cores.solve(problem.solver(options.build()), cores.longest()).plan();
    }

    /** A job is worth more than all driving, and a point of priority more than all jobs. */
    private Problem withPrioritiesAsPrices(Plan plan) {
        Problem problem = editor.problem();
        int jobs = problem.points().size();
        double fixed = problem.vehicleTypes().stream()
                .mapToDouble(type -> type.fixedCost())
                .max()
                .orElse(0);
        double job = 1 + fixed + 2 * plan.cost();
        List<Point> priced = problem.points().stream()
                .map(point -> point.toBuilder()
                        .priority(0)
                        .skipCost(Math.min(job, Limits.MAX_MAGNITUDE / (1 + Task.HIGHEST_PRIORITY * jobs))
                                * (1 + point.priority() * jobs))
                        .build())
                .toList();
        return problem.toBuilder().points(priced).build();
    }

    private Comparator<Plan> byObjective() {
        return Comparator.<Plan>comparingInt(plan -> plan.unserved().stream()
                        .mapToInt(left -> task(left.id()).priority())
                        .sum())
                .thenComparingInt(plan -> plan.unserved().size())
                .thenComparingDouble(plan -> editor.price(plan).cost());
    }

    /** The plan that the vehicles' {@code steps} describe. */
    private Plan steps() {
        Plan.Builder draft = Plan.builder(editor.problem().name());
        List<Vehicle> vehicles = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Vehicle vehicle : request.vehicles()) {
            List<Stop> stops = new ArrayList<>();
            for (Value step : vehicle.source().items("steps")) {
                step.only(List.of("type", "id", "service_at", "service_after", "service_before"));
                if (!List.of("start", "break", "end").contains(step.get("type").text())) {
                    String name = step.get("type").text() + " " + Fields.id(step);
                    if (!taskByName.containsKey(name) || !seen.add(name)) {
                        throw step.error(name + " is unknown, or in two steps");
                    }
                    stops.add(new Stop.Visit(name));
                }
            }
            if (!stops.isEmpty()) {
                vehicles.add(vehicle);
                draft.addRoute(new Route(fleet.name(vehicle.kind()), 0, stops, null, fleet.truckNumber(vehicle)));
            }
        }
        if (vehicles.isEmpty()) {
            return draft.build();
        }
        Plan plan = editor.complete(draft.build());
        List<Fault> faults = editor.price(plan).faults();
        if (!faults.isEmpty()) {
            Vehicle faulty = vehicles.get(Math.max(0, faults.get(0).route() - 1));
            throw faulty.source()
                    .get("steps")
                    .error("the route " + faults.get(0).message());
        }
        return plan;
    }

    /** In the order of the request's vehicles. */
    private List<Tour> tours(Plan plan) {
        Map<List<Object>, List<Task>> byTruck = new HashMap<>();
        int[] numbers = plan.truckNumbers();
        for (int r = 0; r < numbers.length; r++) {
            Route route = plan.routes().get(r);
            List<Task> tasks = route.stops().stream()
                    .filter(Stop.Visit.class::isInstance)
                    .map(stop -> task(((Stop.Visit) stop).id()))
                    .toList();
            byTruck.put(List.of(route.vehicleType(), numbers[r]), tasks);
        }
        return request.vehicles().stream()
                .map(vehicle -> new Tour(
                        vehicle,
                        byTruck.getOrDefault(
                                List.of(fleet.name(vehicle.kind()), fleet.truckNumber(vehicle)), List.of()),
                        fleet.legs(vehicle.kind())))
                .filter(tour -> !tour.tasks.isEmpty())
                .toList();
    }

    private Task task(String name) {
        return requireNonNull(taskByName.get(name));
    }
}
