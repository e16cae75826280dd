package org.binroute.model;

import java.util.List;

/**
 * The piece of street that a point stands for. It is only shown: the point's approaches say what is driven.
 *
 * @param houses 0 if that is not known
 * @param line its course, for drawing; may be empty
 */
public record Stretch(double metres, int houses, List<GeoPosition> line) {
    public Stretch {
        line = List.copyOf(line);
    }
}
