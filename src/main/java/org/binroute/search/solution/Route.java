package org.binroute.search.solution;

import org.binroute.search.data.Truck;

/** One truck's day. The solution keeps the first fields, and the cost evaluator the rest. */
public final class Route {
    public final int id;
    public final int start;
    public final int end;
    public Truck truck;
    public boolean open;

    public int points;
    public double waste;
    public double distance;

    /** Kept only where it is not in proportion to the distance. */
    public double driving;

    /** Service and washing. */
    public double work;

    public double fees;

    /** Points that the truck may not serve, and legs without a road. */
    public int barredPoints;

    public int missingRoads;

    /** Stops at sites that leave some waste aboard. */
    public int selectiveStops;

    /** A node near the last change, where the summaries of its times are quickest to join. */
    public int focus;

    /** Sums over its trips and tanks. Skips include those that save time. */
    public int compactions;

    public int overloadedTrips;
    public double tripOverload;
    public int skips;
    public int dry;

    /** Its time without waiting and breaks, and with them. */
    public double busy;

    public double duration;
    public double cost;
    public double overload;
    public double late;

    public Route(int id, int start, Truck truck) {
        this.id = id;
        this.start = start;
        this.end = start + 1;
        this.truck = truck;
    }

    public void copy(Route other) {
        truck = other.truck;
        open = other.open;
        points = other.points;
        waste = other.waste;
        distance = other.distance;
        driving = other.driving;
        work = other.work;
        fees = other.fees;
        barredPoints = other.barredPoints;
        missingRoads = other.missingRoads;
        selectiveStops = other.selectiveStops;
        focus = other.focus;
        compactions = other.compactions;
        overloadedTrips = other.overloadedTrips;
        tripOverload = other.tripOverload;
        skips = other.skips;
        dry = other.dry;
        busy = other.busy;
        duration = other.duration;
        cost = other.cost;
        overload = other.overload;
        late = other.late;
    }
}
