package org.binroute.replan;

import java.util.ArrayList;
import java.util.List;
import org.binroute.model.Break;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;

/**
 * A truck that is under way, as a vehicle type of its own. It leaves a depot whose only road leads to one point. That
 * point stands for the truck's past: it lies at the last fixed stop, takes all the time up to the end of that stop, and
 * has the waste that is aboard. So durations, overtime, loads and weights need no correction.
 */
final class Runner {
    final Past past;

    /** Of its vehicle type and of its point. */
    final String id;

    final String depot;
    final boolean isRetired;

    Runner(Past past, String id, boolean isRetired) {
        this.past = past;
        this.id = id;
        this.isRetired = isRetired;
        depot = id + " depot";
    }

    VehicleType vehicleType() {
        VehicleType type = past.type;
        List<Break> breaks = new ArrayList<>();
        for (int number : past.breaksLeft()) {
            breaks.add(type.breaks().get(number));
        }
        int mostPoints = type.maxPoints() == Integer.MAX_VALUE
                ? Integer.MAX_VALUE
                : type.maxPoints() - past.collections().size() + 1;
        return type.toBuilder()
                .id(id)
                .count(1)
                .depot(depot)
                .endDepot(type.openEnd() ? null : type.endDepot().orElse(type.depot()))
                .shift(new TimeWindow(past.route.departure(), type.shift().close()))
                .breaks(breaks)
                .maxPoints(isRetired ? 1 : mostPoints)
                .maxDailyLoad(Math.max(Double.MIN_NORMAL, type.maxDailyLoad() - past.unloaded()))
                .maxDistance(Math.max(
                        Double.MIN_NORMAL, type.maxDistance() - past.last().distance()))
                .build();
    }

    /** Where the time of day matters, a window keeps the search from letting the truck leave later than it did. */
    Point point(int priority, boolean washes, boolean isTimed) {
        Place last = past.last().place().orElseThrow();
        double departure = past.route.departure();
        return Point.builder(id)
                .position(last.position().orElse(null))
                .geoPosition(last.geoPosition().orElse(null))
                .waste(past.aboard())
                .serviceTime(past.last().end() - departure)
                .timeWindows(isTimed ? List.of(new TimeWindow(departure, departure)) : List.of())
                .mustWash(washes)
                .allowedVehicleTypes(List.of(id))
                .priority(priority)
                .build();
    }

    /** What is left of its route, as a start for the search. */
    Route remainder() {
        List<Stop> stops = new ArrayList<>(List.of(new Stop.Visit(id, true, List.of())));
        stops.addAll(isRetired ? List.of() : past.future());
        return new Route(id, past.route.departure(), stops, past.route.day());
    }

    /** Its past, and then what the search has found for it. */
    Route continuedBy(Route found) {
        List<Stop> stops = new ArrayList<>(past.stops);
        List<Integer> breaks = past.breaksLeft();
        for (Stop stop : found.stops()) {
            if (stop instanceof Stop.Rest rest) {
                stops.add(new Stop.Rest(breaks.get(rest.index())));
            } else if (stop instanceof Stop.Visit visit && !visit.id().equals(id)) {
                stops.add(stop);
            }
        }
        return new Route(past.route.vehicleType(), past.route.departure(), stops, past.route.day());
    }
}
