package org.binroute.roads.graph;

import java.util.ArrayList;
import java.util.List;
import org.binroute.model.GeoPosition;
import org.binroute.model.roads.Ground;

/** A street between two nodes, with its bends. */
public final class Edge {
    /** OpenStreetMap's own precision, about a centimetre. */
    public static final double UNITS_PER_DEGREE = 1e7;

    final int from;
    final int to;
    final int[] coordinates;
    final int millimetres;
    private final Street street;

    /**
     * What the edges of one street share.
     *
     * @param name empty if it has none
     * @param rank 0 for a motorway, and higher for each lesser class of road
     * @param stopping whether a bin can stand beside it, as it cannot in a tunnel
     */
    public record Street(String name, int rank, boolean roundabout, boolean stopping) {}

    /** The coordinates are latitude and longitude by turns, in {@link #UNITS_PER_DEGREE}. */
    public Edge(int from, int to, int[] coordinates, Street street) {
        this(from, to, coordinates, street, (int) Math.round(1000 * length(coordinates)));
    }

    Edge(int from, int to, int[] coordinates, Street street, int millimetres) {
        this.from = from;
        this.to = to;
        this.coordinates = coordinates;
        this.street = street;
        this.millimetres = millimetres;
    }

    private static double length(int[] coordinates) {
        double metres = 0;
        for (int point = 1; point < coordinates.length / 2; point++) {
            metres += Ground.metres(point(coordinates, point - 1), point(coordinates, point));
        }
        return metres;
    }

    private static GeoPosition point(int[] coordinates, int point) {
        return new GeoPosition(
                coordinates[2 * point] / UNITS_PER_DEGREE, coordinates[2 * point + 1] / UNITS_PER_DEGREE);
    }

    public Street street() {
        return street;
    }

    public double metres() {
        return millimetres / 1000.0;
    }

    public List<GeoPosition> line() {
        List<GeoPosition> line = new ArrayList<>(coordinates.length / 2);
        for (int point = 0; point < coordinates.length / 2; point++) {
            line.add(point(coordinates, point));
        }
        return line;
    }
}
