package org.binroute.server.http;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import io.javalin.router.Endpoint;
import io.javalin.router.HandlerWrapper;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;

/**
 * Works on only a few requests with a body at a time, so that a burst takes neither all memory nor all cores. A small
 * body is read before its turn, so a caller who stalls in it holds up nobody. Uploads have a line of their own.
 */
public final class Intake implements HandlerWrapper {
    private static final String TICKET = Intake.class.getName();
    private static final int SMALL_BYTES = 1 << 20;

    private final Line calls;
    private final Line uploads;
    private final long requestBytes;

    public Intake(int places, Quota quota) {
        calls = new Line("calls", places, quota.queue());
        uploads = new Line("uploads", places, quota.queue());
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
            long length = ctx.req().getContentLengthLong();
            if (length > requestBytes) {
                throw Refusal.tooLarge("a request may have at most " + (requestBytes >> 20) + " MiB");
            }
            boolean isSmall =
                    length <= SMALL_BYTES && ctx.header(Header.TRANSFER_ENCODING) == null && !ctx.isMultipart();
            try (Line.Ticket ticket = (isSmall ? calls : uploads).join(Duration.ZERO)) {
                if (isSmall) {
                    read(ctx);
                }
                ticket.awaitPlace();
                if (!ctx.isMultipartFormData()) {
                    read(ctx);
                }
                ctx.attribute(TICKET, ticket);
                endpoint.handler.handle(ctx);
            }
        };
    }

    public int length() {
        return calls.length() + uploads.length();
    }

    /** The context keeps the body for the handler. Kotlin declares none of Jetty's checked exceptions. */
    private static void read(Context ctx) throws Exception {
        Callable<byte[]> body = ctx::bodyAsBytes;
        try {
            body.call();
        } catch (IOException cutOff) {
            throw new Refusal(HttpStatus.BAD_REQUEST, "the body was cut off");
        }
    }
}
