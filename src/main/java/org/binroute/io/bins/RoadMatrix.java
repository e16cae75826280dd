package org.binroute.io.bins;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.binroute.io.bins.geo.Globe;
import org.binroute.io.bins.value.Notes;
import org.binroute.io.roads.RoadTable;
import org.binroute.io.roads.Roads;
import org.binroute.model.InputException;
import org.binroute.model.Limits;
import org.binroute.model.Matrix;
import org.binroute.model.Place;

/** Measures a problem's places on real roads, and reports those that the roads do not reach. */
final class RoadMatrix {
    private static final int FAR_METRES = 100;

    private RoadMatrix() {}

    /** The first {@code depots} places are the depots. */
    static Matrix measure(List<Place> places, int depots, Roads roads, double timeFactor, Notes notes) {
        int size = places.size();
        if (size > Limits.MAX_MATRIX_PLACES) {
            throw new InputException(
                    "road distances are limited to " + Limits.MAX_MATRIX_PLACES + " places, and there are " + size
                            + "; split the list with --where, or leave out --osm and --osrm");
        }
        RoadTable table = roads.measure(places.stream().map(Globe::of).toList());
        report(places, depots, table, notes);
        double[] kilometres = new double[size * size];
        double[] minutes = new double[size * size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                kilometres[from * size + to] = Math.rint(table.metres(from, to)) / 1000;
                minutes[from * size + to] = Math.rint(table.seconds(from, to) * timeFactor / 60 * 100) / 100;
            }
        }
        return new Matrix(places.stream().map(Place::id).toList(), kilometres, minutes);
    }

    private static void report(List<Place> places, int depots, RoadTable table, Notes notes) {
        List<String> far = new ArrayList<>();
        List<String> cutOff = new ArrayList<>();
        for (int at = 0; at < places.size(); at++) {
            String id = places.get(at).id();
            double gap = table.metresFromRoad(at);
            if (Double.isInfinite(gap) && at < depots) {
                throw new InputException("the depot " + id + " is not near any road of the map");
            }
            if (Double.isInfinite(gap) || !hasRoundTrip(table, depots, at)) {
                cutOff.add(id);
            } else if (gap > FAR_METRES) {
                far.add(id + " (" + Math.round(gap) + " m)");
            }
        }
        if (!far.isEmpty()) {
            notes.warn("more than " + FAR_METRES + " m from a road that a truck may use, and served from the nearest: "
                    + String.join(", ", far));
        }
        if (!cutOff.isEmpty()) {
            notes.warn("no road leads from a depot and back, so no plan can visit: " + String.join(", ", cutOff));
        }
    }

    private static boolean hasRoundTrip(RoadTable table, int depots, int place) {
        return IntStream.range(0, depots)
                .anyMatch(depot -> Double.isFinite(table.metres(depot, place) + table.metres(place, depot)));
    }
}
