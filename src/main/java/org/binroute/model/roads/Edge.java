package org.binroute.model.roads;

import org.binroute.model.Street;

/** A street between two nodes, whichever way it may be driven. */
public record Edge(int from, int to, Line line, Street street, int millimetres) {
    public Edge(int from, int to, Line line, Street street) {
        this(from, to, line, street, (int) Math.round(1000 * line.metres()));
    }

    public double metres() {
        return millimetres / 1000.0;
    }
}
