package org.binroute.search.data;

import java.util.List;
import org.binroute.model.Place;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.binroute.network.Places;

/**
 * When each place is open: a visit on its own day, and a site or station on one day. A place without windows has one that
 * never closes, and one that is closed has one that is over before any truck leaves.
 */
public final class TimeWindows {
    /** The search counts from the first time that the problem names, so that epoch seconds keep their digits. */
    public final double origin;

    /** By place: from its first opening to its last closing. */
    public final double[] opens;

    public final double[] closes;

    public final boolean atPoints;
    public final boolean atFacilities;

    /** The share of the visits that have hours. */
    public final double share;

    /** Whether some place has more than one. */
    final boolean several;

    /** By place: each window's opening and closing in turn. */
    private final double[][] bounds;

    private TimeWindows(Problem problem, Places places, Visits visits, int day, double origin) {
        this.origin = origin;
        opens = new double[places.size];
        closes = new double[places.size];
        bounds = new double[places.size][];
        double[] always = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
        int atVisits = 0;
        boolean facilities = false;
        int most = 0;
        for (int place = 0; place < places.size; place++) {
            Place model = places.place(place);
            bounds[place] = always;
            if (model.hasHours()) {
                bounds[place] =
                        boundsOf(model.hoursOn(problem.week().name(place < visits.count ? visits.day[place] : day)));
                atVisits += place < places.visits ? 1 : 0;
                facilities |= place >= places.visits;
                for (int each = 0; each < visits.days; each++) {
                    most = Math.max(
                            most, model.hoursOn(problem.week().name(each)).size());
                }
            }
            opens[place] = bounds[place][0];
            closes[place] = bounds[place][bounds[place].length - 1];
        }
        atPoints = atVisits > 0;
        share = (double) atVisits / Math.max(1, places.visits);
        atFacilities = facilities;
        several = most > 1;
    }

    /** By day; one object for all, unless some site or station has hours by day. */
    static TimeWindows[] byDay(Problem problem, Places places, Visits visits) {
        boolean differ = false;
        for (int place = places.firstSite; place < places.size; place++) {
            differ |= places.place(place).timeWindowsByDay().isPresent();
        }
        double origin = firstTime(problem, places);
        TimeWindows[] byDay = new TimeWindows[visits.days];
        for (int day = 0; day < byDay.length; day++) {
            byDay[day] = day == 0 || differ ? new TimeWindows(problem, places, visits, day, origin) : byDay[0];
        }
        return byDay;
    }

    boolean isClosed(int place) {
        return closes[place] < -origin;
    }

    public boolean isAlwaysOpen(int place) {
        return opens[place] == Double.NEGATIVE_INFINITY;
    }

    /** The place's windows in order: opening, closing, opening and so on. */
    public double[] bounds(int place) {
        return bounds[place];
    }

    private double[] boundsOf(List<TimeWindow> windows) {
        if (windows.isEmpty()) {
            return new double[] {-origin - 1, -origin - 1};
        }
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
            for (int day = 0;
                    places.place(place).hasHours() && day < problem.week().length();
                    day++) {
                for (TimeWindow window :
                        places.place(place).hoursOn(problem.week().name(day))) {
                    first = window.open() > 0 ? Math.min(first, window.open()) : first;
                }
            }
        }
        for (VehicleType type : problem.vehicleTypes()) {
            first = type.shift().open() > 0 ? Math.min(first, type.shift().open()) : first;
        }
        return Double.isFinite(first) ? Math.floor(first) : 0;
    }
}
