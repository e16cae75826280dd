package org.binroute.server.http;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.router.Endpoint;
import io.javalin.router.HandlerWrapper;
import java.time.Duration;

/** Lets only a few requests with a body in at a time, so that a burst takes neither all memory nor all cores. */
public final class Intake implements HandlerWrapper {
    private static final String TICKET = Intake.class.getName();

    private final Line line;
    private final long requestBytes;

    public Intake(int places, Quota quota) {
        line = new Line("calls", places, quota.queue());
        requestBytes = quota.requestBytes();
    }

    /** Lets the next request in before this one is answered. */
    public static void leave(Context ctx) {
        Line.Ticket ticket = ctx.attribute(TICKET);
        if (ticket != null) {
            ticket.close();
        }
    }

    @Override
    public Handler wrap(Endpoint endpoint) {
        if (!endpoint.method.equals(HandlerType.POST) && !endpoint.method.equals(HandlerType.PUT)) {
            return endpoint.handler;
        }
        return ctx -> {
            if (ctx.req().getContentLengthLong() > requestBytes) {
                throw Refusal.tooLarge("a request may have at most " + (requestBytes >> 20) + " MiB");
            }
            try (Line.Ticket ticket = line.enter(Duration.ZERO)) {
                ctx.attribute(TICKET, ticket);
                endpoint.handler.handle(ctx);
            }
        };
    }

    public int length() {
        return line.length();
    }
}
