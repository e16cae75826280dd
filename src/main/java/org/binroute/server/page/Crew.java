package org.binroute.server.page;

import org.binroute.model.Route;

/** A truck, which is the same on every day. */
record Crew(String vehicleType, int truck) {
    /** The route must state its truck's number. */
    static Crew of(Route route) {
        return new Crew(route.vehicleType(), route.truck());
    }
}
