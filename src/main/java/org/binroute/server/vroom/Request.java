package org.binroute.server.vroom;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.binroute.server.http.Refusal;
import org.binroute.server.http.Value;

/** A request in VROOM's format, read and found sound. */
record Request(Value source, List<Task> tasks, List<Vehicle> vehicles) {
    /** The tables grow with the square of this. */
    static final int MOST_JOBS = 2500;

    static final int MOST_VEHICLES = 200;

    /** The last two are settings of openrouteservice-js, which it sends along. */
    private static final List<String> FIELDS =
            List.of("jobs", "shipments", "vehicles", "matrices", "matrix", "options", "api_key", "timeout");

    static Request read(Value body, int mostPoints) {
        Fields.refuse(body.only(FIELDS), "shipments");
        List<Vehicle> vehicles = listed(body, "vehicles", MOST_VEHICLES).stream()
                .map(Vehicle::read)
                .toList();
        Vehicle.Kind first = vehicles.get(0).kind();
        for (Vehicle vehicle : vehicles) {
            if (vehicle.kind().capacity().size() != first.capacity().size()) {
                throw vehicle.source().error("every vehicle's capacity must have as many numbers");
            }
            // One rate for all adds the same to every plan, so only the reply needs it.
            if (vehicle.kind().rates().perTaskHour() != first.rates().perTaskHour()) {
                throw Fields.unsupported(vehicle.source(), "a per_task_hour that differs between vehicles");
            }
        }
        List<Task> tasks = listed(body, "jobs", Math.min(MOST_JOBS, mostPoints)).stream()
                .map(job -> Task.read(job, first.capacity().size()))
                .toList();
        Request request = new Request(body, tasks, vehicles);
        request.requireOneWay();
        request.requireKnownOptions();
        return request;
    }

    /** How many numbers an amount has. */
    int dimensions() {
        return vehicles.get(0).kind().capacity().size();
    }

    /** One of vroom-express's {@code options}, which are the flags of VROOM's command. */
    Optional<Value> option(String flag) {
        return source.find("options").flatMap(options -> options.find(flag));
    }

    boolean wantsGeometry() {
        return isSet("g");
    }

    /** Where the jobs are, and where these vehicles start and end. */
    List<Spot> spots(Stream<Vehicle.Kind> kinds) {
        return Stream.concat(
                        kinds.flatMap(kind -> Stream.of(kind.start(), kind.end())),
                        tasks.stream().map(Task::spot))
                .filter(spot -> !spot.isAnywhere())
                .distinct()
                .toList();
    }

    /** vroom-express takes whatever JavaScript counts as true. */
    private boolean isSet(String flag) {
        return option(flag).map(given -> given.node().asBoolean()).orElse(false);
    }

    private static List<Value> listed(Value body, String field, int most) {
        List<Value> items = body.get(field).items();
        if (items.isEmpty()) {
            throw body.get(field).error("must not be empty");
        }
        if (items.size() > most) {
            throw Refusal.tooLarge(items.size() + " " + field + " are more than the limit of " + most);
        }
        Fields.requireOwnIds(items);
        return items;
    }

    /** A load that only grows, or only shrinks, is largest at an end of the route. That is all that we check. */
    private void requireOneWay() {
        for (int dimension = 0; dimension < dimensions(); dimension++) {
            boolean delivered = false;
            boolean picked = false;
            for (Task task : tasks) {
                delivered |= task.delivery().get(dimension) > 0;
                picked |= task.pickup().get(dimension) > 0;
                if (delivered && picked) {
                    throw Fields.unsupported(
                            task.source(), "both pickup and delivery in one dimension of the capacity");
                }
            }
        }
    }

    private void requireKnownOptions() {
        source.find("options").ifPresent(options -> options.only(List.of("c", "g", "l", "t", "x")));
        if (isSet("c")) {
            throw Fields.unsupported(option("c").orElseThrow(), "plan mode");
        }
    }
}
