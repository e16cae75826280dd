package org.binroute.server.vroom;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.binroute.model.GeoPosition;
import org.binroute.server.http.Json;
import org.binroute.server.http.Value;

/** Writes tours as VROOM's solution, with its figures. */
final class Reply {
    private static final List<String> SUMS =
            List.of("cost", "setup", "service", "duration", "waiting_time", "priority");

    private final Request request;
    private final Fleet fleet;
    private final boolean hasMetres;

    Reply(Request request, Fleet fleet) {
        this.request = request;
        this.fleet = fleet;
        hasMetres = fleet.kinds().stream().allMatch(kind -> fleet.legs(kind).hasMetres());
    }

    ObjectNode of(List<Tour> tours) {
        ObjectNode reply = Json.MAPPER.createObjectNode().put("code", 0);
        ObjectNode summary = reply.putObject("summary");
        ArrayNode unassigned = reply.putArray("unassigned");
        ArrayNode routes = reply.putArray("routes");
        tours.forEach(tour -> write(tour, routes.addObject()));
        List<Task> served = tours.stream().flatMap(tour -> tour.tasks.stream()).toList();
        Set<Long> ids = new HashSet<>(served.stream().map(Task::id).toList());
        for (Task task : request.tasks()) {
            if (!ids.contains(task.id())) {
                task.spot().writeTo(named(unassigned.addObject().put("type", "job"), "id", task.source()));
            }
        }
        summary.put("routes", routes.size()).put("unassigned", unassigned.size());
        SUMS.forEach(field -> summary.put(field, sum(routes, field)));
        if (hasMetres) {
            summary.put("distance", sum(routes, "distance"));
        }
        amounts(served, summary).putArray("violations");
        return reply;
    }

    private void write(Tour tour, ObjectNode route) {
        List<Tour.Step> steps = tour.steps();
        Tour.Step last = steps.get(steps.size() - 1);
        ArrayNode written = named(route, "vehicle", tour.vehicle.source()).putArray("steps");
        List<Long> load = total(tour.tasks, Task::delivery);
        Iterator<Task> tasks = tour.tasks.iterator();
        for (Tour.Step step : steps) {
            if (step.type().equals("job")) {
                Task task = tasks.next();
                for (int i = 0; i < load.size(); i++) {
                    load.set(
                            i,
                            load.get(i) + task.pickup().get(i) - task.delivery().get(i));
                }
            }
            // Without a start or an end, VROOM has that step at the first or last job.
            boolean open = step.spot().isAnywhere() && step.source() == null;
            Spot spot = open
                    ? tour.tasks
                            .get(step.previous() == null ? 0 : tour.tasks.size() - 1)
                            .spot()
                    : step.spot();
            spot.writeTo(write(step, load, written.addObject()));
        }
        List.of("setup", "service", "waiting_time").forEach(field -> route.put(field, sum(written, field)));
        route.put("duration", Math.round(last.seconds()))
                .put("priority", tour.tasks.stream().mapToInt(Task::priority).sum())
                .put(
                        "cost",
                        cost(
                                tour,
                                last,
                                sum(written, "setup")
                                        + tour.tasks.stream()
                                                .mapToLong(Task::service)
                                                .sum()));
        if (hasMetres) {
            route.put("distance", Math.round(last.metres()));
        }
        if (request.wantsGeometry()) {
            route.put("geometry", geometry(tour));
        }
        amounts(tour.tasks, route).putArray("violations");
    }

    private ObjectNode write(Tour.Step step, List<Long> load, ObjectNode out) {
        out.put("type", step.type());
        Value source = step.source();
        if (source != null) {
            named(out, "id", source);
        }
        if (step.type().equals("job")) {
            out.set("job", out.get("id"));
        }
        long arrival = Math.round(step.arrival());
        out.put("arrival", arrival)
                .put("waiting_time", Math.round(step.arrival() + step.waiting()) - arrival)
                .put("setup", Math.round(step.setup()))
                .put("service", Math.round(step.service()))
                .put("duration", Math.round(step.seconds()));
        if (hasMetres) {
            out.put("distance", Math.round(step.metres()));
        }
        if (!load.isEmpty()) {
            load.forEach(out.putArray("load")::add);
        }
        out.putArray("violations");
        return out;
    }

    private long cost(Tour tour, Tour.Step last, long taskSeconds) {
        Legs legs = fleet.legs(tour.vehicle.kind());
        Vehicle.Rates rates = tour.vehicle.kind().rates();
        List<Spot> spots = tour.spots();
        double travel = legs.hasCosts()
                ? IntStream.range(1, spots.size())
                        .mapToDouble(to -> legs.cost(spots.get(to - 1), spots.get(to)))
                        .sum()
                : rates.perSecond() * last.seconds() + rates.perMetre() * last.metres();
        return rates.fixed() + Math.round(travel + (double) rates.perTaskHour() * taskSeconds / Vehicle.Rates.HOUR);
    }

    private String geometry(Tour tour) {
        List<Spot> spots = tour.spots();
        List<GeoPosition> line = new ArrayList<>();
        for (int to = 1; to < spots.size(); to++) {
            line.addAll(fleet.legs(tour.vehicle.kind()).line(spots.get(to - 1), spots.get(to)));
        }
        return Polyline.of(line);
    }

    private ObjectNode amounts(List<Task> tasks, ObjectNode out) {
        if (request.dimensions() > 0) {
            total(tasks, Task::delivery).forEach(out.putArray("delivery")::add);
            total(tasks, Task::pickup).forEach(out.putArray("pickup")::add);
            out.set("amount", out.get("delivery"));
        }
        return out;
    }

    private List<Long> total(List<Task> tasks, Function<Task, List<Long>> amount) {
        List<Long> total = new ArrayList<>();
        for (int i = 0; i < request.dimensions(); i++) {
            int dimension = i;
            total.add(tasks.stream()
                    .mapToLong(task -> amount.apply(task).get(dimension))
                    .sum());
        }
        return total;
    }

    private static ObjectNode named(ObjectNode out, String field, Value source) {
        out.put(field, Fields.id(source));
        source.find("description").ifPresent(description -> out.set("description", description.node()));
        return out;
    }

    private static long sum(JsonNode items, String field) {
        return items.valueStream().mapToLong(item -> item.path(field).asLong()).sum();
    }
}
