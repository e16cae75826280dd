package org.binroute.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Given lengths and times of legs, which may be asymmetric. Infinity means that there is no road. */
public final class Matrix {
    private final List<String> ids;
    private final Map<String, Integer> indices = new HashMap<>();
    private final double[] distances;
    private final double @Nullable [] durations;

    /**
     * Takes tables row by row: the leg from {@code ids[a]} to {@code ids[b]} is at {@code a * size + b}. A leg that is
     * infinite in one table becomes so in both.
     *
     * @throws InputException if a table has the wrong size or a cell is out of range
     */
    public Matrix(List<String> ids, double[] distances, double @Nullable [] durations) {
        Field.of("matrix").child("ids").requireAtMost(ids.size(), Limits.MAX_MATRIX_PLACES, "places in a matrix");
        requireTable("distances", distances, ids.size());
        this.ids = List.copyOf(ids);
        for (int index = 0; index < ids.size(); index++) {
            indices.putIfAbsent(this.ids.get(index), index);
        }
        this.distances = distances.clone();
        this.durations = durations == null ? null : durations.clone();
        if (this.durations != null) {
            requireTable("durations", this.durations, ids.size());
            shareMissingRoads(this.distances, this.durations);
        }
    }

    private static void requireTable(String name, double[] cells, int size) {
        Field table = Field.of("matrix").child(name);
        if (cells.length != size * size) {
            throw table.error("has " + cells.length + " cells, but " + size + " ids need " + size + " rows of " + size);
        }
        for (int cell = 0; cell < cells.length; cell++) {
            if (!Field.isAmount(cells[cell])) {
                table.item(cell / size).item(cell % size).requireLimit(cells[cell]);
            }
        }
    }

    private static void shareMissingRoads(double[] distances, double[] durations) {
        for (int cell = 0; cell < distances.length; cell++) {
            if (Double.isInfinite(distances[cell] + durations[cell])) {
                distances[cell] = Double.POSITIVE_INFINITY;
                durations[cell] = Double.POSITIVE_INFINITY;
            }
        }
    }

    public List<String> ids() {
        return ids;
    }

    /** The row and column of an id, or -1 if the matrix lacks it. */
    public int indexOf(String id) {
        return indices.getOrDefault(id, -1);
    }

    public double distance(int from, int to) {
        return distances[from * ids.size() + to];
    }

    public boolean hasDurations() {
        return durations != null;
    }

    public double duration(int from, int to) {
        if (durations == null) {
            throw new IllegalStateException("this matrix has no durations");
        }
        return durations[from * ids.size() + to];
    }
}
