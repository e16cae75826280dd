package org.binroute.server.vroom;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.binroute.SolverOptions;
import org.binroute.roads.OsmRoads;
import org.binroute.server.api.Cores;
import org.binroute.server.http.Failure;
import org.binroute.server.http.Json;
import org.binroute.server.http.Line;
import org.binroute.server.http.Value;
import org.jspecify.annotations.Nullable;

/** VROOM's call, where vroom-express has it and where openrouteservice has it. */
public final class VroomRoutes {
    private static final List<String> PATHS = List.of("/", "/optimization");

    /** VROOM searches until it is done, so most requests name no time. */
    private static final int MILLIS_AT_LEAST = 100;

    private static final int MILLIS_A_JOB = 5;
    private static final int FULL_EXPLORATION = 5;

    private final Cores cores;
    private final int mostPoints;
    private final @Nullable OsmRoads roads;

    public VroomRoutes(Cores cores, int mostPoints, @Nullable OsmRoads roads) {
        this.cores = cores;
        this.mostPoints = mostPoints;
        this.roads = roads;
    }

    public void addTo(RoutesConfig routes) {
        PATHS.forEach(path -> routes.post(path, this::solve));
    }

    public static boolean serves(Context ctx) {
        return PATHS.contains(ctx.path());
    }

    /** VROOM's codes are 1 for an internal error, 2 for bad input and 3 for routing; vroom-express adds 4 for size. */
    public static Map<String, Object> error(Failure failure) {
        int code = failure.status() == HttpStatus.CONTENT_TOO_LARGE.getCode()
                ? 4
                : failure.status() >= HttpStatus.TOO_MANY_REQUESTS.getCode() ? 1 : 2;
        return Map.of("code", code, "error", failure.message());
    }

    private void solve(Context ctx) throws InterruptedException {
        Request request = Request.read(Value.of(ctx.bodyAsBytes()), mostPoints);
        Duration time = time(request);
        SolverOptions.Builder options = cores.options();
        request.option("t").ifPresent(threads -> options.threads(Math.min(threads.count(), cores.threads())));
        try (Line.Ticket ticket = cores.join(ctx, time)) {
            ticket.awaitPlace();
            long begun = System.nanoTime();
            Fleet fleet = new Fleet(request, roads);
            Search search = new Search(request, fleet, cores);
            long loaded = System.nanoTime();
            List<Tour> tours = search.tours(options.time(time.dividedBy(search.stages())));
            long solved = System.nanoTime();
            ObjectNode reply = new Reply(request, fleet).of(tours);
            reply.withObject("/summary/computing_times")
                    .put("loading", millis(loaded - begun))
                    .put("solving", millis(solved - loaded))
                    .put("routing", millis(System.nanoTime() - solved));
            Json.send(ctx, reply);
        } catch (MapLegs.NoRoad e) {
            Json.send(
                    ctx.status(HttpStatus.INTERNAL_SERVER_ERROR),
                    Map.of("code", 3, "error", String.valueOf(e.getMessage())));
        }
    }

    /** As in VROOM, {@code l} can only cut the search short. */
    private Duration time(Request request) {
        long exploration = request.option("x")
                .map(level -> level.whole(0, FULL_EXPLORATION))
                .orElse((long) FULL_EXPLORATION);
        double millis = (MILLIS_AT_LEAST + MILLIS_A_JOB * request.tasks().size())
                * (exploration + 1.0)
                / (FULL_EXPLORATION + 1);
        double limit =
                request.option("l").map(seconds -> 1e3 * seconds.number()).orElse(millis);
        return Duration.ofMillis((long)
                Math.min(Math.min(millis, limit), (double) cores.longest().toMillis()));
    }

    private static long millis(long nanos) {
        return Duration.ofNanos(nanos).toMillis();
    }
}
