package org.binroute.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one truck on a day under way. Whatever it leaves unsaid has gone as planned.
 *
 * @param route the number of its route in the plan, from 1
 * @param delay how far it is behind that plan, or ahead if negative; null to take that from where it is
 * @param at the id of the stop that it is at or driving to, or of its depot once it is home
 * @param done the ids of all stops that it has served, in order; null for those that the plan has before where it is.
 *     If none is a site or station, it has called at those as planned.
 * @param missed points that it has passed by, and that are still to be served
 */
public record Progress(
        int route,
        @Nullable Double delay,
        @Nullable String at,
        @Nullable List<String> done,
        List<String> missed,
        State state) {
    /** Each is worse than the one before, and a plan remembers the worst. */
    public enum State {
        WORKING,
        /** It serves no further point, but unloads and drives home. */
        RETIRED,
        /** It stays where it is, with its load. */
        STRANDED
    }

    public Progress {
        if (delay != null && !(Math.abs(delay) <= Limits.MAX_MAGNITUDE)) {
            throw new InputException("the delay of route " + route + " must be a number of ordinary size");
        }
        done = done == null ? null : List.copyOf(done);
        missed = List.copyOf(missed);
    }

    /** All has gone as planned. */
    public static Progress of(int route) {
        return new Progress(route, null, null, null, List.of(), State.WORKING);
    }

    public Progress withDelay(double other) {
        return new Progress(route, other, at, done, missed, state);
    }

    public Progress withAt(String other) {
        return new Progress(route, delay, other, done, missed, state);
    }

    public Progress withDone(List<String> others) {
        return new Progress(route, delay, at, others, missed, state);
    }

    public Progress withMissed(List<String> others) {
        return new Progress(route, delay, at, done, others, state);
    }

    public Progress withState(State other) {
        return new Progress(route, delay, at, done, missed, other);
    }
}
