package org.binroute.network;

import org.binroute.model.Matrix;
import org.binroute.model.Problem;
import org.jspecify.annotations.Nullable;

/** The exact length and time of every leg, for trucks of one road profile and speed. */
public class PlaceNetwork {
    /** With more places than this, a table misses the cache so often that computing a leg is quicker. */
    static final int MOST_TABULATED = 1200;

    final Places places;
    final Geometry geometry;

    /** Absent where legs follow from coordinates, and in a {@link SparseNetwork}. */
    final @Nullable RoadTable table;

    final double slowness;

    private final double pace;
    private final boolean symmetric;
    private final boolean hasOnePace;

    /** Takes the profile's matrix, if the problem has matrices. */
    public PlaceNetwork(Problem problem, Places places, @Nullable Matrix matrix) {
        this(problem, matrix == null ? null : RoadTable.of(matrix, places), places);
    }

    PlaceNetwork(Problem problem, @Nullable RoadTable table, Places places) {
        this.places = places;
        this.table = table;
        geometry = new Geometry(problem, places);
        slowness = 1;
        pace = table == null || table.durations == null ? 1 / problem.speed() : table.medianPace(table.durations);
        symmetric = table == null || table.isSymmetric();
        hasOnePace = table == null || table.durations == null;
    }

    PlaceNetwork(Problem problem, Places places, double pace, boolean hasOnePace) {
        this.places = places;
        this.pace = pace;
        this.hasOnePace = hasOnePace;
        geometry = new Geometry(problem, places);
        table = null;
        slowness = 1;
        symmetric = false;
    }

    PlaceNetwork(PlaceNetwork usual, double speedFactor) {
        places = usual.places;
        geometry = usual.geometry;
        table = usual.table;
        slowness = usual.slowness / speedFactor;
        pace = usual.pace / speedFactor;
        symmetric = usual.symmetric;
        hasOnePace = usual.hasOnePace;
    }

    /** The same roads, driven so many times as fast. */
    public PlaceNetwork atSpeed(double factor) {
        return factor == 1 ? this : new PlaceNetwork(this, factor);
    }

    /** Computed from coordinates where there are any, which is quicker than a table of doubles outside the cache. */
    public double distance(int from, int to) {
        return table == null ? geometry.distance(from, to) : table.distances[table.cell(from, to)];
    }

    public double duration(int from, int to) {
        return table == null || table.durations == null
                ? distance(from, to) * pace
                : table.durations[table.cell(from, to)] * slowness;
    }

    /** Whether every leg takes its distance times {@link #pace()}. */
    public boolean hasOnePace() {
        return hasOnePace;
    }

    /** The time for a unit of distance; where legs have times of their own, a usual one. */
    public double pace() {
        return pace;
    }

    /** Whether every leg is as long as its reverse. */
    public boolean isSymmetric() {
        return symmetric;
    }

    boolean isSparse() {
        return false;
    }

    public boolean hasMissingRoads() {
        return table != null && table.missingRoad < Double.POSITIVE_INFINITY;
    }

    public boolean hasRoad(int from, int to) {
        return table == null || distance(from, to) < table.missingRoad;
    }
}
