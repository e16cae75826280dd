package org.binroute.server.jobs;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.util.Locale;
import org.binroute.Improvement;
import org.jspecify.annotations.Nullable;

/**
 * How a job stands, as callers see it and as its folder keeps it.
 *
 * @param starts how often it has begun; more than once after a restart
 * @param cost that of the best plan so far, as are {@code unserved} and the {@code seconds} after which it was found
 */
record Status(
        String id,
        String problem,
        String created,
        State state,
        int starts,
        @Nullable Double cost,
        @Nullable Integer unserved,
        @Nullable Double seconds,
        @Nullable String error) {
    enum State {
        QUEUED,
        RUNNING,
        DONE,
        STOPPED,
        FAILED;

        @JsonValue
        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Status accepted(String id, String problem) {
        return new Status(id, problem, Instant.now().toString(), State.QUEUED, 0, null, null, null, null);
    }

    boolean hasEnded() {
        return state != State.QUEUED && state != State.RUNNING;
    }

    Status begun() {
        return new Status(id, problem, created, State.RUNNING, starts + 1, null, null, null, null);
    }

    Status with(Improvement best) {
        double found = best.elapsed().toMillis() / 1e3;
        return new Status(id, problem, created, state, starts, best.cost(), best.unserved(), found, error);
    }

    Status with(State next, @Nullable String cause) {
        return new Status(id, problem, created, next, starts, cost, unserved, seconds, cause);
    }
}
