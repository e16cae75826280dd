package org.binroute.server.http;

import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.binroute.model.InputException;
import org.eclipse.jetty.io.EofException;

/** What a caller is told of whatever ended a request or a job. */
public record Failure(int status, String message, long retryAfterSeconds) {
    /** Only the log gets the details of a fault of our own, since they may name the server's files. */
    public static Failure of(Throwable cause, Consumer<Throwable> log) {
        if (cause instanceof HttpResponseException refused) {
            long retryAfter = refused instanceof Refusal ours ? ours.retryAfterSeconds() : 0;
            return new Failure(refused.getStatus(), String.valueOf(cause.getMessage()), retryAfter);
        }
        if (cause instanceof InputException) {
            return new Failure(HttpStatus.BAD_REQUEST.getCode(), String.valueOf(cause.getMessage()), 0);
        }
        if (cause instanceof EofException || cause.getCause() instanceof TimeoutException) {
            return new Failure(HttpStatus.BAD_REQUEST.getCode(), "the caller went silent", 0);
        }
        if (cause instanceof InterruptedException) {
            return new Failure(HttpStatus.SERVICE_UNAVAILABLE.getCode(), "the service is stopping", 0);
        }
        log.accept(cause);
        String message = cause instanceof OutOfMemoryError
                ? "the service has too little memory for this"
                : "internal error; the service's log has the cause";
        return new Failure(HttpStatus.INTERNAL_SERVER_ERROR.getCode(), message, 0);
    }

    public void send(Context ctx, Object body) {
        if (status == HttpStatus.TOO_MANY_REQUESTS.getCode()) {
            ctx.header(Header.RETRY_AFTER, Long.toString(retryAfterSeconds));
        }
        Json.send(ctx.status(status), body);
    }
}
