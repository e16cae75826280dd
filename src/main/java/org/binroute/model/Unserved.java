package org.binroute.model;

import java.util.Locale;

/** A point that a plan leaves out, and why. */
public record Unserved(String id, Reason reason) {
    /** All but {@link #FLEET} mean that no truck could serve the point even alone. */
    public enum Reason {
        CAPACITY,
        DURATION,
        WATER,
        UNREACHABLE,
        TIME_WINDOW,
        VEHICLE,
        FLEET;

        /** How plan files spell it, such as {@code time-window}. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
