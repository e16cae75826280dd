package org.binroute.model;

import java.util.List;

/** One truck's day. The depot is not among its stops. */
public record Route(String vehicleType, double departure, List<Stop> stops) {
    public Route {
        stops = List.copyOf(stops);
    }
}
