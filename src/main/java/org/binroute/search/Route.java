package org.binroute.search;

/** The books of one truck's day. */
final class Route {
    final int id;
    final int start;
    final int end;

    Truck truck;
    boolean open;

    int points;
    double waste;
    double distance;

    /** Kept only where it is not in proportion to the distance. */
    double driving;

    /** Service and washing. */
    double work;

    double fees;
    int compactions;
    int overloadedTrips;
    double tripOverload;
    int skips;
    int dry;

    /** The constant-time estimates that moves are priced against. */
    double duration;

    double warp;

    /** The verdict that the solution's totals hold: from the books, or from an inspection where one was made. */
    double cost;

    double overload;
    double late;

    /** A node near the last change, where the {@link Timeline} is quickest to read. */
    int focus;

    Route(int id, int start, Truck truck) {
        this.id = id;
        this.start = start;
        this.end = start + 1;
        this.truck = truck;
    }

    void copy(Route other) {
        truck = other.truck;
        open = other.open;
        points = other.points;
        waste = other.waste;
        distance = other.distance;
        driving = other.driving;
        work = other.work;
        fees = other.fees;
        compactions = other.compactions;
        overloadedTrips = other.overloadedTrips;
        tripOverload = other.tripOverload;
        skips = other.skips;
        dry = other.dry;
        duration = other.duration;
        warp = other.warp;
        cost = other.cost;
        overload = other.overload;
        late = other.late;
        focus = other.focus;
    }
}
