package org.binroute.model;

import java.util.Locale;

/** A point that a plan leaves out, and why. */
public record Unserved(String id, Reason reason) {
    /** All but {@link #FLEET}, {@link #LOCK} and {@link #SKIPPED} mean that no truck could serve it even alone. */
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
        LOCK;

        /** How plan files spell it, such as {@code time-window}. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
