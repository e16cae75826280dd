package org.binroute.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.binroute.model.Matrix;
import org.binroute.model.Place;
import org.binroute.search.data.Instance;
import org.jspecify.annotations.Nullable;

/** The matrices of what is left of a day: the problem's own legs, and those of the {@link Runner}s. */
final class RemainingRoads {
    private final Instance whole;
    private final List<String> ids = new ArrayList<>();

    /** By id: the id that it has in the whole problem. */
    private final List<String> originals = new ArrayList<>();

    /** The runners' points come from here on, and then their depots. */
    private final int firstRunner;

    private final int runners;

    RemainingRoads(Instance whole, List<Place> places, List<Runner> underWay) {
        this.whole = whole;
        Set<String> approaches = new LinkedHashSet<>();
        for (Place place : places) {
            approaches.addAll(place.approaches());
        }
        ids.addAll(approaches);
        originals.addAll(approaches);
        firstRunner = ids.size();
        runners = underWay.size();
        for (Runner runner : underWay) {
            ids.add(runner.id);
            originals.add(runner.past.last().approach().orElseThrow());
        }
        for (Runner runner : underWay) {
            ids.add(runner.depot);
        }
    }

    /** Takes one of the whole problem's matrices, or null for legs that follow from coordinates. */
    Matrix from(@Nullable Matrix matrix) {
        int size = ids.size();
        double[] distances = new double[size * size];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int i = 0; i < size; i++) {
            distances[i * size + i] = 0;
        }
        for (int r = firstRunner; r < firstRunner + runners; r++) {
            distances[(r + runners) * size + r] = 0;
        }
        double[] durations = matrix != null && matrix.hasDurations() ? distances.clone() : null;
        int[] rows = new int[originals.size()];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = matrix == null ? whole.places.indexOf(originals.get(i)) : matrix.indexOf(originals.get(i));
        }
        for (int from = 0; from < rows.length; from++) {
            for (int to = 0; rows[from] >= 0 && to < firstRunner; to++) {
                if (matrix == null) {
                    distances[from * size + to] = whole.usualRoads.distance(rows[from], rows[to]);
                } else if (rows[to] >= 0) {
                    distances[from * size + to] = matrix.distance(rows[from], rows[to]);
                    if (durations != null) {
                        durations[from * size + to] = matrix.duration(rows[from], rows[to]);
                    }
                }
            }
        }
        return new Matrix(ids, distances, durations);
    }
}
