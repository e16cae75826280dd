package org.binroute.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One truck's day. The depot is not among its stops.
 *
 * @param day one of the problem's days; null for a problem of one day
 * @param truck which of its type's trucks drives it on that day, from 1; 0 for the one after that of the route before.
 *     It only tells which routes of two plans are the same truck's; see {@link Plan#truckNumbers()}.
 */
public record Route(
        String vehicleType,
        double departure,
        List<Stop> stops,
        @Nullable String day,
        int truck) {
    public Route {
        stops = List.copyOf(stops);
    }

    public Route(String vehicleType, double departure, List<Stop> stops, @Nullable String day) {
        this(vehicleType, departure, stops, day, 0);
    }

    public Route(String vehicleType, double departure, List<Stop> stops) {
        this(vehicleType, departure, stops, null);
    }

    /** The same truck, day and departure with other stops. */
    public Route withStops(List<Stop> others) {
        return new Route(vehicleType, departure, others, day, truck);
    }
}
