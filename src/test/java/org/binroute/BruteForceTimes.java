package org.binroute;

import java.util.Arrays;
import java.util.List;
import org.binroute.model.Break;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;

/**
 * The earliest time at which a truck is done with a list of stops, for each departure and each set of breaks taken.
 * Where all times are whole numbers, some whole departure is as good as any other, so only those are tried.
 */
final class BruteForceTimes {
    record Day(double departure, double duration) {}

    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final VehicleType truck;
    private final int breakSets;
    private final double[] times;

    private BruteForceTimes(VehicleType truck, int departures) {
        this.truck = truck;
        breakSets = 1 << truck.breaks().size();
        times = new double[departures * breakSets];
        Arrays.fill(times, NEVER);
    }

    static BruteForceTimes atDepot(VehicleType truck, boolean longestRouteCosts) {
        boolean timeCosts =
                longestRouteCosts || truck.costPerTime() > 0 || truck.overtime().isPresent();
        boolean leavingLateCanHelp = truck.shift().close() < NEVER
                && (!truck.breaks().isEmpty() || timeCosts || truck.maxDuration() < NEVER);
        int departures = leavingLateCanHelp
                ? (int) (truck.shift().close() - truck.shift().open()) + 1
                : 1;
        BruteForceTimes start = new BruteForceTimes(truck, departures);
        for (int cell = 0; cell < start.times.length; cell += start.breakSets) {
            start.times[cell] = start.departure(cell);
        }
        return start;
    }

    /** Drives a leg, with any breaks on the way in any order. */
    BruteForceTimes drive(double drivingTime) {
        BruteForceTimes arrivals = new BruteForceTimes(truck, times.length / breakSets);
        for (int cell = 0; cell < times.length; cell++) {
            if (times[cell] < NEVER) {
                arrivals.arrive(cell, times[cell], drivingTime);
            }
        }
        return arrivals;
    }

    private void arrive(int cell, double now, double stillToDrive) {
        offer(cell, now + Math.max(0, stillToDrive));
        for (int index = 0; index < truck.breaks().size(); index++) {
            Break rest = truck.breaks().get(index);
            double start = Math.max(now, rest.start().open());
            if ((cell >> index & 1) == 0 && start <= rest.start().close()) {
                arrive(cell | 1 << index, start + rest.duration(), stillToDrive - (start - now));
            }
        }
    }

    BruteForceTimes serve(Place place, double extraTime) {
        List<TimeWindow> windows = place.timeWindows().isEmpty() ? List.of(TimeWindow.ALWAYS) : place.timeWindows();
        double service = place.serviceTime() * (place instanceof Point ? truck.serviceTimeFactor() : 1);
        BruteForceTimes ends = new BruteForceTimes(truck, times.length / breakSets);
        for (TimeWindow window : windows) {
            for (int cell = 0; cell < times.length; cell++) {
                if (times[cell] < NEVER && times[cell] <= window.close()) {
                    ends.offer(cell, Math.max(times[cell], window.open()) + service + extraTime);
                }
            }
        }
        return ends;
    }

    private void offer(int cell, double time) {
        boolean allowed = time <= truck.shift().close() && time - departure(cell) <= truck.maxDuration();
        for (int index = 0; allowed && index < truck.breaks().size(); index++) {
            double latest = truck.breaks().get(index).start().close();
            allowed = (cell >> index & 1) == 1 || departure(cell) > latest || time <= latest;
        }
        if (allowed && time < times[cell]) {
            times[cell] = time;
        }
    }

    boolean isPossible() {
        return Arrays.stream(times).anyMatch(time -> time < NEVER);
    }

    boolean isNeverLaterThan(BruteForceTimes other) {
        for (int cell = 0; cell < times.length; cell++) {
            if (times[cell] > other.times[cell]) {
                return false;
            }
        }
        return true;
    }

    Day shortestDay() {
        int best = 0;
        for (int cell = 1; cell < times.length; cell++) {
            best = times[cell] - departure(cell) < times[best] - departure(best) ? cell : best;
        }
        return new Day(departure(best), times[best] - departure(best));
    }

    private double departure(int cell) {
        return truck.shift().open() + (cell >> truck.breaks().size());
    }
}
