package org.binroute.model.roads;

/** Where a truck stands, and which way it faces: this far along an arc. */
public record Stand(int arc, int millimetres) {
    public double metres() {
        return millimetres / 1000.0;
    }
}
