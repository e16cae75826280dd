package org.binroute.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One truck's day. A depot is among its stops only where the truck came home and went out again.
 *
 * @param day one of the problem's days; null for a problem of one day
 * @param truck which of its type's trucks drives it on that day, from 1; 0 for the one after that of the route before.
 *     It is the same truck on every day; see {@link Plan#truckNumbers()}.
 * @param retired it serves no point after the past ones, in this and every later plan of the day
 * @param stranded it ends at its last stop, which is past, with whatever it carries
 */
public record Route(
        String vehicleType,
        double departure,
        List<Stop> stops,
        @Nullable String day,
        int truck,
        boolean retired,
        boolean stranded) {
    public Route {
        stops = List.copyOf(stops);
    }

    public Route(String vehicleType, double departure, List<Stop> stops, @Nullable String day, int truck) {
        this(vehicleType, departure, stops, day, truck, false, false);
    }

    public Route(String vehicleType, double departure, List<Stop> stops, @Nullable String day) {
        this(vehicleType, departure, stops, day, 0);
    }

    public Route(String vehicleType, double departure, List<Stop> stops) {
        this(vehicleType, departure, stops, null);
    }

    /** The same truck, day and departure with other stops. */
    public Route withStops(List<Stop> others) {
        return new Route(vehicleType, departure, others, day, truck, retired, stranded);
    }

    public Route withTruck(int number) {
        return new Route(vehicleType, departure, stops, day, number, retired, stranded);
    }
}
