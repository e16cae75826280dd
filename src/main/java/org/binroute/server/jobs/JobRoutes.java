package org.binroute.server.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import org.binroute.server.api.Calls;
import org.binroute.server.api.Order;
import org.binroute.server.http.Intake;
import org.binroute.server.http.Json;
import org.binroute.server.http.Line;
import org.binroute.server.http.Quota;

/** The calls that start, watch and stop jobs. */
public final class JobRoutes {
    private static final Duration BETWEEN_EVENTS = Duration.ofMillis(100);

    /** A repeated event keeps proxies from hanging up, and shows us who has gone. */
    private static final int REPEAT_EVERY = 50;

    private final Jobs jobs;
    private final Calls calls;
    private final Line listeners;

    public JobRoutes(Jobs jobs, Calls calls, Quota quota) {
        this.jobs = jobs;
        this.calls = calls;
        listeners = new Line("listeners", Math.max(1, quota.queue()), 0);
    }

    public void addTo(RoutesConfig routes) {
        routes.post("/v1/problems/{id}/jobs", ctx -> {
            Status job = jobs.submit(ctx.pathParam("id"), calls.read(ctx, Order.FIELDS));
            Json.send(ctx.status(HttpStatus.ACCEPTED).header(Header.LOCATION, "/v1/jobs/" + job.id()), job);
        });
        routes.get("/v1/jobs", ctx -> Json.send(ctx, jobs.list()));
        routes.get("/v1/jobs/{id}", ctx -> Json.send(ctx, job(ctx).status()));
        routes.get("/v1/jobs/{id}/plan", ctx -> Json.sendWritten(ctx, job(ctx).plan()));
        routes.get("/v1/jobs/{id}/events", this::stream);
        routes.post("/v1/jobs/{id}/stop", ctx -> {
            Intake.leave(ctx);
            Json.send(ctx, jobs.stop(ctx.pathParam("id")));
        });
        routes.delete("/v1/jobs/{id}", ctx -> {
            jobs.delete(ctx.pathParam("id"));
            ctx.status(HttpStatus.NO_CONTENT);
        });
        routes.delete("/v1/problems/{id}", ctx -> {
            jobs.deleteProblem(ctx.pathParam("id"));
            ctx.status(HttpStatus.NO_CONTENT);
        });
    }

    private Job job(Context ctx) {
        return jobs.get(ctx.pathParam("id"));
    }

    private void stream(Context ctx) throws IOException, InterruptedException {
        Job job = job(ctx);
        try (Line.Ticket ticket = listeners.join(Duration.ZERO)) {
            ticket.awaitPlace();
            OutputStream out = ctx.contentType("text/event-stream").res().getOutputStream();
            Status sent = null;
            for (long tick = 0; sent == null || !sent.hasEnded(); tick++) {
                Status now = job.status();
                if (!now.equals(sent) || tick % REPEAT_EVERY == 0) {
                    out.write(("data: " + Json.MAPPER.writeValueAsString(now) + "\n\n").getBytes(UTF_8));
                    out.flush();
                    sent = now;
                }
                job.awaitEnd(BETWEEN_EVENTS);
            }
        }
    }
}
