package org.binroute.search.service;

/** Fits the services of routes to their visits. */
public interface Repair {
    /** For the routes that an iteration has touched. May stop once the value cannot come out below {@code limit}. */
    void run(double limit);

    /** For a plan whose services are missing or wrong. */
    void placeServices(RoutePlan plan);
}
