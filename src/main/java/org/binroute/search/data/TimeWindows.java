package org.binroute.search.data;

import java.util.List;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.binroute.network.Places;

/** When each place is open. A place without windows has one that never closes. */
public final class TimeWindows {
    /** The search counts from the first time that the problem names, so that epoch seconds keep their digits. */
    public final double origin;

    /** By place: from its first opening to its last closing. */
    public final double[] opens;

    public final double[] closes;

    public final boolean atPoints;
    public final boolean atFacilities;

    /** Whether some place has more than one. */
    final boolean several;

    /** By place: each window's opening and closing in turn. */
    private final double[][] bounds;

    public TimeWindows(Problem problem, Places places) {
        origin = firstTime(problem, places);
        opens = new double[places.size];
        closes = new double[places.size];
        bounds = new double[places.size][];
        double[] always = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
        boolean any = false;
        boolean facilities = false;
        int most = 0;
        for (int place = 0; place < places.size; place++) {
            List<TimeWindow> windows = places.place(place).timeWindows();
            bounds[place] = windows.isEmpty() ? always : boundsOf(windows);
            opens[place] = bounds[place][0];
            closes[place] = bounds[place][bounds[place].length - 1];
            any |= !windows.isEmpty() && place < places.visits;
            facilities |= !windows.isEmpty() && place >= places.visits;
            most = Math.max(most, windows.size());
        }
        atPoints = any;
        atFacilities = facilities;
        several = most > 1;
    }

    public boolean isAlwaysOpen(int place) {
        return opens[place] == Double.NEGATIVE_INFINITY;
    }

    /** The place's windows in order: opening, closing, opening and so on. */
    public double[] bounds(int place) {
        return bounds[place];
    }

    private double[] boundsOf(List<TimeWindow> windows) {
        double[] times = new double[2 * windows.size()];
        for (int w = 0; w < windows.size(); w++) {
            times[2 * w] = windows.get(w).open() - origin;
            times[2 * w + 1] = windows.get(w).close() - origin + Truck.SLACK;
        }
        return times;
    }

    private static double firstTime(Problem problem, Places places) {
        double first = Double.POSITIVE_INFINITY;
        for (int place = 0; place < places.size; place++) {
            for (TimeWindow window : places.place(place).timeWindows()) {
                first = window.open() > 0 ? Math.min(first, window.open()) : first;
            }
        }
        for (VehicleType type : problem.vehicleTypes()) {
            first = type.shift().open() > 0 ? Math.min(first, type.shift().open()) : first;
        }
        return Double.isFinite(first) ? Math.floor(first) : 0;
    }
}
