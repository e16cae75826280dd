package org.binroute.model;

import java.util.Locale;

/** A point that a plan leaves out, and why. */
public record Unserved(String id, Reason reason) {
    /** All but fleet, skipped, lock and max-moves mean that no truck could serve the point even alone. */
    public enum Reason {
        CAPACITY,
        DURATION,
        WATER,
        UNREACHABLE,
        TIME_WINDOW,
        VEHICLE,
        FLEET,
        /** It lies beyond every truck's {@code maxDistance}. */
        RANGE,
        /** It is optional, and its {@code skipCost} is paid. */
        SKIPPED,
        /** None of its patterns lies on days when a truck works. */
        DAYS,
        /** Only its lock keeps it out. */
        LOCK,
        /** Only the limit on moved points keeps it out. */
        MAX_MOVES;

        /** How plan files spell it, such as {@code time-window}. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
