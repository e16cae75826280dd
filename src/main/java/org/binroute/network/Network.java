package org.binroute.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.binroute.model.Matrix;
import org.binroute.model.Place;
import org.binroute.model.Problem;
import org.jspecify.annotations.Nullable;

/** The length and time of every leg. A missing road is a leg far longer than any real one, so sums stay finite. */
public final class Network {
    /** With more places than this, a table misses the cache so often that computing a leg is quicker. */
    static final int MOST_TABULATED = 1200;

    private static final int MISSING_ROAD_FACTOR = 8;

    public final int points;
    public final int firstSite;
    public final int firstStation;
    public final int size;
    public final Ruler ruler;

    private final List<Place> places = new ArrayList<>();
    private final Map<String, Integer> indexOfId = new HashMap<>();
    private final Geometry geometry;
    private final double @Nullable [] distances;
    private final double @Nullable [] durations;
    private final double pace;
    private final double missingRoad;
    private final boolean symmetric;

    public Network(Problem problem, Kernel kernel) {
        places.addAll(HilbertOrder.of(problem.points()));
        points = places.size();
        places.addAll(problem.depots());
        firstSite = places.size();
        places.addAll(problem.separationSites());
        firstStation = places.size();
        places.addAll(problem.waterStations());
        size = places.size();
        for (int i = 0; i < size; i++) {
            indexOfId.put(places.get(i).id(), i);
        }
        geometry = new Geometry(problem, places);

        Matrix matrix = problem.matrix().orElse(null);
        durations = matrix != null && matrix.hasDurations() ? reordered(matrix, true) : null;
        double[] table = matrix == null ? null : reordered(matrix, false);
        distances = table;
        missingRoad = table == null ? Double.POSITIVE_INFINITY : bridgeGaps(table, durations);
        pace = table == null || durations == null ? 1 / problem.speed() : medianPace(table, durations);
        symmetric = table == null || isSymmetric(table);
        ruler = Ruler.of(this, geometry, kernel);
    }

    /** Computed from coordinates where there are any, which is quicker than a table of doubles outside the cache. */
    public double distance(int from, int to) {
        return distances != null ? distances[from * size + to] : geometry.distance(from, to);
    }

    public double duration(int from, int to) {
        return durations != null ? durations[from * size + to] : distance(from, to) * pace;
    }

    /** Whether every leg takes its distance times {@link #pace()}. */
    public boolean hasOnePace() {
        return durations == null;
    }

    /** The time for a unit of distance; where legs have times of their own, a usual one. */
    public double pace() {
        return pace;
    }

    /** Whether every leg is as long as its reverse. */
    public boolean isSymmetric() {
        return symmetric;
    }

    public boolean hasMissingRoads() {
        return missingRoad < Double.POSITIVE_INFINITY;
    }

    public boolean hasRoad(int from, int to) {
        return distance(from, to) < missingRoad;
    }

    public Place place(int index) {
        return places.get(index);
    }

    /** The place with this id, or -1. */
    public int indexOf(String id) {
        return indexOfId.getOrDefault(id, -1);
    }

    public boolean isSite(int place) {
        return place >= firstSite && place < firstStation;
    }

    public boolean isStation(int place) {
        return place >= firstStation;
    }

    /** Writes the distances from one place to all, to float precision. */
    void row(Kernel kernel, int from, float[] out, int at) {
        if (geometry.isPlane() && !geometry.isCut()) {
            geometry.row(kernel, from, out, at);
            return;
        }
        for (int to = 0; to < size; to++) {
            out[at + to] = (float) distance(from, to);
        }
    }

    /** As {@link #row}, but only the order of the figures counts, which cutting would not change. */
    void rankingRow(Kernel kernel, int from, float[] out) {
        if (geometry.isPlane()) {
            geometry.row(kernel, from, out, 0);
        } else {
            row(kernel, from, out, 0);
        }
    }

    private double[] reordered(Matrix matrix, boolean times) {
        int[] rowOf = new int[size];
        for (int row = 0; row < matrix.ids().size(); row++) {
            int place = indexOf(matrix.ids().get(row));
            if (place >= 0) {
                rowOf[place] = row;
            }
        }
        double[] table = new double[size * size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                table[from * size + to] =
                        times ? matrix.duration(rowOf[from], rowOf[to]) : matrix.distance(rowOf[from], rowOf[to]);
            }
        }
        return table;
    }

    /** Gives missing roads their finite stand-in, and returns its length; infinity where none is missing. */
    private static double bridgeGaps(double[] lengths, double @Nullable [] times) {
        double length = standIn(lengths);
        double time = times == null ? 0 : standIn(times);
        boolean any = false;
        for (int i = 0; i < lengths.length; i++) {
            if (Double.isInfinite(lengths[i]) || (times != null && Double.isInfinite(times[i]))) {
                any = true;
                lengths[i] = length;
                if (times != null) {
                    times[i] = time;
                }
            }
        }
        return any ? length : Double.POSITIVE_INFINITY;
    }

    private double medianPace(double[] lengths, double[] times) {
        double[] paces = new double[size];
        int count = 0;
        for (int from = 0; from < size; from++) {
            int leg = from * size + (from + size / 2) % size;
            if (lengths[leg] > 0 && lengths[leg] < missingRoad && times[leg] > 0) {
                paces[count++] = times[leg] / lengths[leg];
            }
        }
        Arrays.sort(paces, 0, count);
        return count == 0 ? 1 : paces[count / 2];
    }

    private static double standIn(double[] table) {
        double longest = 0;
        for (double value : table) {
            if (value > longest && Double.isFinite(value)) {
                longest = value;
            }
        }
        return longest > 0 ? MISSING_ROAD_FACTOR * longest : 1;
    }

    private boolean isSymmetric(double[] table) {
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < from; to++) {
                if (table[from * size + to] != table[to * size + from]) {
                    return false;
                }
            }
        }
        return true;
    }
}
