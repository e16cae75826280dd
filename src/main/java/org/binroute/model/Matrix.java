package org.binroute.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Given lengths and times of legs, which may be asymmetric. Infinity means that there is no road. */
public final class Matrix {
    private final List<String> ids;
    private final Map<String, Integer> indices = new HashMap<>();
    private final LegTable distances;
    private final @Nullable LegTable durations;

    /**
     * Takes tables row by row: the leg from {@code ids[a]} to {@code ids[b]} is at {@code a * size + b}. A leg that is
     * infinite in one table becomes so in both.
     *
     * @throws InputException if a table has the wrong size or a cell is out of range
     */
    public Matrix(List<String> ids, double[] distances, double @Nullable [] durations) {
        this(table("distances", distances, ids), durations == null ? null : table("durations", durations, ids), ids);
    }

    private Matrix(LegTable distances, @Nullable LegTable durations, List<String> ids) {
        requireTable("distances", distances, ids);
        if (durations != null) {
            requireTable("durations", durations, ids);
        }
        this.ids = List.copyOf(ids);
        for (int index = 0; index < ids.size(); index++) {
            indices.putIfAbsent(this.ids.get(index), index);
        }
        boolean agree = durations == null || distances.hasSameRoads(durations);
        this.distances = durations == null || agree ? distances : withGapsOf(distances, durations);
        this.durations = durations == null || agree ? durations : withGapsOf(durations, distances);
    }

    /** As the constructor, but needs no room for the tables as doubles. */
    public static Matrix of(List<String> ids, LegTable distances, @Nullable LegTable durations) {
        return new Matrix(distances, durations, ids);
    }

    private static LegTable table(String name, double[] cells, List<String> ids) {
        requireSize(name, cells.length, ids);
        int size = ids.size();
        return LegTable.of(size, (from, to) -> cells[from * size + to]);
    }

    private static void requireSize(String name, long cells, List<String> ids) {
        int size = ids.size();
        Field.of("matrix").child("ids").requireAtMost(size, Limits.MAX_MATRIX_IDS, "ids in a matrix");
        if (cells != (long) size * size) {
            throw Field.of("matrix")
                    .child(name)
                    .error("has " + cells + " cells, but " + size + " ids need " + size + " rows of " + size);
        }
    }

    /** Whole numbers are always in range. */
    private static void requireTable(String name, LegTable table, List<String> ids) {
        requireSize(name, (long) table.size() * table.size(), ids);
        for (int from = 0; table.divisor() == 0 && from < table.size(); from++) {
            for (int to = 0; to < table.size(); to++) {
                if (!Field.isAmount(table.at(from, to))) {
                    Field.of("matrix").child(name).item(from).item(to).requireLimit(table.at(from, to));
                }
            }
        }
    }

    private static LegTable withGapsOf(LegTable table, LegTable other) {
        return LegTable.of(
                table.size(),
                (from, to) -> Double.isFinite(other.at(from, to)) ? table.at(from, to) : other.at(from, to));
    }

    public List<String> ids() {
        return ids;
    }

    /** The row and column of an id, or -1 if the matrix lacks it. */
    public int indexOf(String id) {
        return indices.getOrDefault(id, -1);
    }

    public LegTable distances() {
        return distances;
    }

    public Optional<LegTable> durations() {
        return Optional.ofNullable(durations);
    }

    public double distance(int from, int to) {
        return distances.at(from, to);
    }

    public boolean hasDurations() {
        return durations != null;
    }

    public double duration(int from, int to) {
        if (durations == null) {
            throw new IllegalStateException("this matrix has no durations");
        }
        return durations.at(from, to);
    }
}
