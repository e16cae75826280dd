package org.binroute.replan;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.binroute.check.RouteTrace;
import org.binroute.check.Step;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.VehicleType;

/**
 * Gives a route the delays by which its truck is now where it is said to be. Time that is lost goes onto the present
 * stop, and time that is gained is spread over those before. The checker follows the route after each step.
 */
final class Retiming {
    private static final double TOLERANCE = 1e-9;

    private final VehicleType type;

    private final double now;
    private final boolean goesOn;
    private final boolean isHome;
    private final OptionalDouble arrival;

    /** The index of the present stop; -1 where the plan's times stand. */
    private int present;

    private boolean isAimed;

    /**
     * Takes how many stops are behind the truck, whether it has not yet left the last of them or is home already, and
     * when it has reached that stop; absent if it is just leaving it.
     */
    Retiming(VehicleType type, double now, int behind, boolean goesOn, boolean isHome, OptionalDouble arrival) {
        this.type = type;

        this.now = now;
        this.goesOn = goesOn;
        this.isHome = isHome;
        this.arrival = arrival;
        present = behind - 1;
    }

    /** The route after one more step; the same route once its times fit. */
    Route next(RouteTrace trace) {
        Route route = trace.route();
        if (present >= 0) {
            Step step = trace.steps().get(present);
            if (!isAimed) {
                isAimed = true;
                double shift = arrival.isPresent() ? arrival.getAsDouble() - step.arrival() : now - step.end();
                route = shift >= 0 ? delayed(route, present, shift) : hastened(trace, present, -shift);
            }
            route = route.equals(trace.route()) ? located(trace, step) : route;
        }
        return route.equals(trace.route()) ? asTheRulesAsk(trace) : route;
    }

    /** The truck has set off for its present stop, and has left it only if it is on its way home. */
    private Route located(RouteTrace trace, Step step) {
        Route route = trace.route();
        // Time that is gained can turn the clock back, so any stop before may still end too late.
        int last = isHome ? present : present - 1;
        while (last >= 0
                && (route.stops().get(last) instanceof Stop.Rest
                        || trace.steps().get(last).end() <= now)) {
            last--;
        }
        double left = last < 0 ? route.departure() : trace.steps().get(last).end();
        if (left > now) {
            Route sooner = hastened(trace, last, left - now + Past.TICK);
            return sooner.equals(route) ? without(route, lastWait(trace, last)) : sooner;
        }
        return goesOn && step.end() <= now
                ? delayed(route, present, now + Past.TICK - step.end() + step.start() - step.arrival())
                : route;
    }

    /** The break, or the stop that opens too late, that the truck must have passed by to have come so far. */
    private int lastWait(RouteTrace trace, int last) {
        int wait = last;
        while (wait >= 0 && !waits(trace, wait) && trace.route().stops().get(wait) instanceof Stop.Visit) {
            wait--;
        }
        return wait < 0 ? last : wait;
    }

    private Route without(Route route, int index) {
        List<Stop> stops = new ArrayList<>(route.stops());
        stops.remove(index);
        isAimed = index == present;
        present--;
        while (present >= 0 && stops.get(present) instanceof Stop.Rest) {
            stops.remove(present--);
        }
        return route.withStops(stops);
    }

    /** Gains time after the last wait up to a stop. A break that the truck would wait for has not been taken. */
    private Route hastened(RouteTrace trace, int last, double time) {
        Route route = trace.route();
        if (route.departure() > now) {
            double departure = Math.min(now, Math.max(type.shift().open(), route.departure() - time));
            return leavingAt(route, departure, route.stops());
        }
        List<Step> steps = trace.steps();
        int first = last + 1;
        while (first > 0 && !waits(trace, first - 1)) {
            first--;
        }
        double span = 0;
        for (int i = first; i <= last; i++) {
            span += route.stops().get(i) instanceof Stop.Visit ? span(trace, i) : 0;
        }
        if (span < time && first > 0 && steps.get(first - 1).place().isEmpty()) {
            return without(route, first - 1);
        }
        for (int i = first; span > Past.TICK && i <= last; i++) {
            if (route.stops().get(i) instanceof Stop.Visit) {
                route = delayed(route, i, -Facts.roundUp(Math.min(1, time / span) * span(trace, i)));
            }
        }
        return route;
    }

    private boolean waits(RouteTrace trace, int index) {
        Step step = trace.steps().get(index);
        return trace.route().stops().get(index) instanceof Stop.Rest rest
                ? step.start() <= type.breaks().get(rest.index()).start().open()
                : step.start() > step.arrival() + TOLERANCE;
    }

    private static double span(RouteTrace trace, int index) {
        double from = index == 0
                ? trace.route().departure()
                : trace.steps().get(index - 1).end();
        return Math.max(0, trace.steps().get(index).end() - from);
    }

    /**
     * Two facts are no fault only in another spelling. A truck that has left before its shift has gained that time on
     * the way, and one that is going home does not stop for a break that it is too late for.
     */
    private Route asTheRulesAsk(RouteTrace trace) {
        Route route = trace.route();
        List<Stop> stops = route.stops();
        double early = type.shift().open() - route.departure();
        if (early > 0 && type.shift().open() <= now && trace.pastStops() > 0 && trace.end() > now) {
            int first = 0;
            while (stops.get(first) instanceof Stop.Rest) {
                first++;
            }
            return leavingAt(
                    route, type.shift().open(), delayed(route, first, -early).stops());
        }
        for (int i = stops.size() - 1; i >= 0 && stops.get(i) instanceof Stop.Rest rest; i--) {
            double latest = type.breaks().get(rest.index()).start().close();
            if (latest >= now && trace.steps().get(i).start() > latest + TOLERANCE * 1e3) {
                return route.withStops(stops.subList(0, i));
            }
        }
        return route;
    }

    private static Route leavingAt(Route route, double departure, List<Stop> stops) {
        return new Route(
                route.vehicleType(), departure, stops, route.day(), route.truck(), route.retired(), route.stranded());
    }

    private static Route delayed(Route route, int index, double time) {
        List<Stop> stops = new ArrayList<>(route.stops());
        Stop.Visit visit = (Stop.Visit) stops.get(index);
        stops.set(
                index, Math.abs(time) < TOLERANCE ? visit : visit.withDelay(Facts.roundUp(visit.delay() + time) + 0.0));
        return route.withStops(stops);
    }
}
