package org.binroute.check;

import static org.binroute.check.Figures.exceeds;
import static org.binroute.check.Figures.show;

import java.util.List;
import org.binroute.model.Break;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Route;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.jspecify.annotations.Nullable;

/** One truck's time, and the rules on it: windows, breaks, shift and duration. */
final class Clock {
    private final VehicleType truck;
    private final FaultLog log;
    private final @Nullable String day;
    private final double departure;
    private final boolean[] rested;
    private double now;
    private double driving;
    private double arrival;
    private double start;

    /** Time since the last stop that was spent on the road while a break had not yet opened. */
    private double drivenAhead;

    Clock(VehicleType truck, Route route, FaultLog log) {
        this.truck = truck;
        this.log = log;
        day = route.day();
        departure = route.departure();
        rested = new boolean[truck.breaks().size()];
        now = departure;
    }

    /** Takes a break as early as it may start; until then the truck drives towards its next stop. */
    void rest(int index) {
        Break rest = truck.breaks().get(index);
        if (rested[index]) {
            log.add(Rule.BREAK, "break " + index + " is taken twice");
        }
        rested[index] = true;
        start = Math.max(now, rest.start().open());
        if (exceeds(start, rest.start().close())) {
            log.add(
                    Rule.BREAK,
                    start - rest.start().close(),
                    "break " + index + " starts at " + show(start) + ", after its latest start "
                            + show(rest.start().close()));
        }
        drivenAhead += start - now;
        driving = 0;
        arrival = start;
        now = start + rest.duration();
    }

    /** Notes a break that follows the last stop of a route that ends there, when the day is already over. */
    void skipRest() {
        driving = 0;
        arrival = now;
        start = now;
    }

    /** Finishes the drive, waits for the place to open and spends its service time. */
    void arrive(Place place, double drivingTime, double delay) {
        arrival = now + Math.max(0, drivingTime - drivenAhead) + delay;
        drivenAhead = 0;
        driving = drivingTime;
        start = firstOpening(place);
        now = start + place.serviceTime() * (place instanceof Point ? truck.serviceTimeFactor() : 1);
    }

    private double firstOpening(Place place) {
        if (!place.hasHours()) {
            return arrival;
        }
        List<TimeWindow> hours = place.hoursOn(day);
        if (hours.isEmpty()) {
            log.add(Rule.TIME_WINDOW, place.id() + " is closed on " + day);
            return arrival;
        }
        double lastClose = 0;
        for (TimeWindow window : hours) {
            if (!exceeds(arrival, window.close())) {
                return Math.max(arrival, window.open());
            }
            lastClose = window.close();
        }
        log.add(
                Rule.TIME_WINDOW,
                arrival - lastClose,
                "reaches " + place.id() + " at " + show(arrival) + ", after it closes at " + show(lastClose));
        return arrival;
    }

    void spend(double time) {
        now += time;
    }

    /** Applies the rules on the whole day, once the truck is home. */
    void finish() {
        if (exceeds(truck.shift().open(), departure)) {
            log.add(
                    Rule.SHIFT,
                    truck.shift().open() - departure,
                    "leaves at " + show(departure) + ", before its shift starts at "
                            + show(truck.shift().open()));
        }
        if (exceeds(elapsed(), truck.maxDuration())) {
            log.addExcess(Rule.MAX_DURATION, "takes", elapsed(), truck.maxDuration());
        }
        if (exceeds(now, truck.shift().close())) {
            log.add(
                    Rule.SHIFT,
                    now - truck.shift().close(),
                    "is back at " + show(now) + ", after its shift ends at "
                            + show(truck.shift().close()));
        }
        for (int index = 0; index < rested.length; index++) {
            double latest = truck.breaks().get(index).start().close();
            if (!rested[index] && departure <= latest && exceeds(now, latest)) {
                log.add(Rule.BREAK, "is out at " + show(latest) + " and does not take break " + index);
            }
        }
    }

    double driving() {
        return driving;
    }

    double arrival() {
        return arrival;
    }

    double start() {
        return start;
    }

    double now() {
        return now;
    }

    double elapsed() {
        return now - departure;
    }
}
