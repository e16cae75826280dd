package org.binroute.network;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.binroute.model.Matrix;
import org.jspecify.annotations.Nullable;

/** All legs, in the order of the places. A missing road is a leg far longer than any real one, so sums stay finite. */
final class RoadTable {
    private static final int MISSING_ROAD_FACTOR = 8;

    /** By place: its location, which is its row and its column. */
    final int[] location;

    final int size;
    final double[] distances;
    final double @Nullable [] durations;

    /** The length of a missing road; infinity where none is missing. */
    final double missingRoad;

    /** Takes tables in which a missing road is infinite. */
    RoadTable(Locations locations, double[] distances, double @Nullable [] durations) {
        location = locations.of;
        size = locations.count;
        this.distances = distances;
        this.durations = durations;
        missingRoad = hasGaps(distances) ? bridgeGaps(distances) : Double.POSITIVE_INFINITY;
        if (missingRoad < Double.POSITIVE_INFINITY && durations != null) {
            bridgeGaps(durations);
        }
    }

    static RoadTable of(Matrix matrix, Places places) {
        Locations locations = new Locations(places);
        int[] rows = new int[locations.ids.size()];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = matrix.indexOf(locations.ids.get(i));
        }
        double[] distances = new double[locations.count * locations.count];
        double[] durations = matrix.hasDurations() ? new double[distances.length] : null;
        for (int from = 0; from < rows.length; from++) {
            copyRow(matrix, rows, rows[from], distances, durations, from * locations.count);
        }
        return new RoadTable(locations, distances, durations);
    }

    /** What a missing road counts as, where no leg is longer than this. */
    static double standIn(double longest) {
        return longest > 0 ? MISSING_ROAD_FACTOR * longest : 1;
    }

    int cell(int from, int to) {
        return location[from] * size + location[to];
    }

    float[] narrowed() {
        float[] narrow = new float[distances.length];
        for (int cell = 0; cell < narrow.length; cell++) {
            narrow[cell] = (float) distances[cell];
        }
        return narrow;
    }

    /** Lowers each leg of a table by spots to the shortest of this one's between the two. */
    void lower(Places places, float[] least) {
        // Several visits have the same spot and location, so each pair is listed once.
        Set<Long> seen = new HashSet<>();
        int[] spots = new int[places.size];
        int[] locations = new int[places.size];
        for (int place = 0; place < places.size; place++) {
            if (seen.add((long) places.spot(place) * size + location[place])) {
                spots[seen.size() - 1] = places.spot(place);
                locations[seen.size() - 1] = location[place];
            }
        }
        for (int from = 0; from < seen.size(); from++) {
            lowerRow(locations[from] * size, least, spots[from] * places.spots(), spots, locations, seen.size());
        }
    }

    /** The time for a unit of distance on a usual leg. */
    double medianPace(double[] times) {
        double[] someDistances = new double[size];
        double[] someTimes = new double[size];
        for (int from = 0; from < size; from++) {
            int leg = from * size + (from + size / 2) % size;
            someDistances[from] = distances[leg];
            someTimes[from] = times[leg];
        }
        return medianPace(someDistances, someTimes, missingRoad);
    }

    static double medianPace(double[] distances, double[] times, double missingRoad) {
        double[] paces = new double[distances.length];
        int count = 0;
        for (int leg = 0; leg < distances.length; leg++) {
            if (distances[leg] > 0 && distances[leg] < missingRoad && times[leg] > 0) {
                paces[count++] = times[leg] / distances[leg];
            }
        }
        Arrays.sort(paces, 0, count);
        return count == 0 ? 1 : paces[count / 2];
    }

    boolean isSymmetric() {
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < from; to++) {
                if (distances[from * size + to] != distances[to * size + from]) {
                    return false;
                }
            }
        }
        return true;
    }

    private void lowerRow(int row, float[] least, int at, int[] spots, int[] locations, int count) {
        for (int to = 0; to < count; to++) {
            float distance = (float) distances[row + locations[to]];
            least[at + spots[to]] = distance < least[at + spots[to]] ? distance : least[at + spots[to]];
        }
    }

    /** The cell of an open end lies beyond the rows, and stays 0. */
    private static void copyRow(
            Matrix matrix, int[] rows, int row, double[] distances, double @Nullable [] durations, int at) {
        for (int to = 0; to < rows.length; to++) {
            boolean isKnown = row >= 0 && rows[to] >= 0;
            distances[at + to] = isKnown ? matrix.distance(row, rows[to]) : Double.POSITIVE_INFINITY;
            if (durations != null) {
                durations[at + to] = isKnown ? matrix.duration(row, rows[to]) : Double.POSITIVE_INFINITY;
            }
        }
    }

    private static boolean hasGaps(double[] table) {
        for (double value : table) {
            if (value == Double.POSITIVE_INFINITY) {
                return true;
            }
        }
        return false;
    }

    /** Gives missing roads their finite stand-in, and returns it. */
    private static double bridgeGaps(double[] table) {
        double longest = 0;
        for (double value : table) {
            longest = value > longest && value < Double.POSITIVE_INFINITY ? value : longest;
        }
        double standIn = standIn(longest);
        bridgeGaps(table, standIn);
        return standIn;
    }

    static void bridgeGaps(double[] table, double standIn) {
        for (int i = 0; i < table.length; i++) {
            if (table[i] > standIn) {
                table[i] = standIn;
            }
        }
    }
}
