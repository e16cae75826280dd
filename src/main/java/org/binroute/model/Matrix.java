package org.binroute.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Given lengths and times of legs, which may be asymmetric. Infinity means that there is no road. */
public final class Matrix {
    private final List<String> ids;
    private final double[] distances;
    private final double @Nullable [] durations;

    /** Takes tables row by row: the leg from {@code ids[a]} to {@code ids[b]} is at {@code a * size + b}. */
    public Matrix(List<String> ids, double[] distances, double @Nullable [] durations) {
        this.ids = List.copyOf(ids);
        this.distances = distances.clone();
        this.durations = durations == null ? null : durations.clone();
    }

    public List<String> ids() {
        return ids;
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
