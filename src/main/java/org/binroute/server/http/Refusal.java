package org.binroute.server.http;

import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.time.Duration;

/** A request that is not served, with its status and a sentence for the caller. */
public final class Refusal extends HttpResponseException {
    private static final long serialVersionUID = 1L;

    private final Duration retryAfter;

    public Refusal(HttpStatus status, String message) {
        this(status, message, Duration.ZERO);
    }

    private Refusal(HttpStatus status, String message, Duration retryAfter) {
        super(status.getCode(), message);
        this.retryAfter = retryAfter;
    }

    public static Refusal missing(String kind, String name) {
        return new Refusal(HttpStatus.NOT_FOUND, "there is no " + kind + " \"" + name + "\"");
    }

    public static Refusal tooLarge(String message) {
        return new Refusal(HttpStatus.CONTENT_TOO_LARGE, message);
    }

    public static Refusal busy(String message, Duration retryAfter) {
        return new Refusal(HttpStatus.TOO_MANY_REQUESTS, message, retryAfter);
    }

    long retryAfterSeconds() {
        return retryAfter.toSeconds() + 1;
    }
}
