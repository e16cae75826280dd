package org.binroute.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.binroute.model.Matrix;
import org.jspecify.annotations.Nullable;

/** A matrix in the order of the places. A missing road is a leg far longer than any real one, so sums stay finite. */
final class RoadTable {
    private static final int MISSING_ROAD_FACTOR = 8;

    /** By place: its <em>location</em>, which is its row and its column. Places with one approach share theirs. */
    final int[] location;

    final int size;
    final double[] distances;
    final double @Nullable [] durations;

    /** The length of a missing road; infinity where none is missing. */
    final double missingRoad;

    RoadTable(Matrix matrix, Places places) {
        location = new int[places.size];
        int[] rows = locate(matrix, places);
        size = rows.length;
        distances = new double[size * size];
        durations = matrix.hasDurations() ? new double[size * size] : null;
        int openEnd = places.openEnd == Places.NONE ? Places.NONE : location[places.openEnd];
        boolean hasGaps = false;
        for (int from = 0; from < size; from++) {
            hasGaps |= from != openEnd && copyRow(matrix, rows, from, openEnd);
        }
        missingRoad = hasGaps ? bridgeGaps(distances) : Double.POSITIVE_INFINITY;
        if (hasGaps && durations != null) {
            bridgeGaps(durations);
        }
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
        double[] paces = new double[size];
        int count = 0;
        for (int from = 0; from < size; from++) {
            int leg = from * size + (from + size / 2) % size;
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

    /** Numbers the locations, a point's side by side, and returns the row of each in the matrix, or -1. */
    private int[] locate(Matrix matrix, Places places) {
        Map<String, Integer> numbers = new HashMap<>();
        for (int spot = 0; spot < places.spots(); spot++) {
            for (String approach : places.place(places.firstPlaceAt(spot)).approaches()) {
                numbers.putIfAbsent(approach, numbers.size());
            }
        }
        int[] rows = new int[numbers.size() + (places.openEnd == Places.NONE ? 0 : 1)];
        for (Map.Entry<String, Integer> entry : numbers.entrySet()) {
            rows[entry.getValue()] = matrix.indexOf(entry.getKey());
        }
        for (int place = 0; place < places.size; place++) {
            location[place] =
                    place == places.openEnd ? numbers.size() : numbers.getOrDefault(places.approach(place), 0);
        }
        return rows;
    }

    private void lowerRow(int row, float[] least, int at, int[] spots, int[] locations, int count) {
        for (int to = 0; to < count; to++) {
            float distance = (float) distances[row + locations[to]];
            least[at + spots[to]] = distance < least[at + spots[to]] ? distance : least[at + spots[to]];
        }
    }

    /** Returns whether a road is missing. */
    private boolean copyRow(Matrix matrix, int[] rows, int from, int openEnd) {
        boolean hasGaps = false;
        for (int to = 0; to < size; to++) {
            if (to != openEnd) {
                boolean isKnown = rows[from] >= 0 && rows[to] >= 0;
                distances[from * size + to] =
                        isKnown ? matrix.distance(rows[from], rows[to]) : Double.POSITIVE_INFINITY;
                hasGaps |= distances[from * size + to] == Double.POSITIVE_INFINITY;
                if (durations != null) {
                    durations[from * size + to] =
                            isKnown ? matrix.duration(rows[from], rows[to]) : Double.POSITIVE_INFINITY;
                }
            }
        }
        return hasGaps;
    }

    /** Gives missing roads their finite stand-in, and returns it. */
    private static double bridgeGaps(double[] table) {
        double longest = 0;
        for (double value : table) {
            longest = value > longest && value < Double.POSITIVE_INFINITY ? value : longest;
        }
        double standIn = longest > 0 ? MISSING_ROAD_FACTOR * longest : 1;
        for (int i = 0; i < table.length; i++) {
            table[i] = table[i] > standIn ? standIn : table[i];
        }
        return standIn;
    }
}
