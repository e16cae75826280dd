package org.binroute.model;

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
        FLEET
    }
}
