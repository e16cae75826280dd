package org.binroute.search.solution;

import org.binroute.search.data.Compartments;
import org.binroute.search.data.Truck;

/** One truck's day. The solution keeps the first fields, and the cost evaluator the rest. */
public final class Route {
    public final int id;
    public final int start;
    public final int end;
    public Truck truck;
    public boolean open;

    public int visits;
    public double waste;
    public double distance;

    /** Kept only where it is not in proportion to the distance. */
    public double driving;

    /** Service and washing. */
    public double work;

    public double fees;

    /** Visits that the truck may not serve, and legs without a road. */
    public int barredVisits;

    public int missingRoads;

    /** Visits that another truck makes today. */
    public int foreignVisits;

    /** Kept only where areas count. */
    public final Moments area = new Moments();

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
    /** The cost includes the charge for a sprawling area. */
    public double cost;

    public double sprawl;
    public double overload;
    public double late;

    public Route(int id, int start, Truck truck) {
        this.id = id;
        this.start = start;
        this.end = start + 1;
        this.truck = truck;
    }

    /** For the trip that a node opens. */
    public Compartments compartmentsAfter(int opener) {
        return opener == start ? truck.firstCompartments : truck.compartments;
    }

    public void copy(Route other) {
        truck = other.truck;
        open = other.open;
        visits = other.visits;
        waste = other.waste;
        distance = other.distance;
        driving = other.driving;
        work = other.work;
        fees = other.fees;
        barredVisits = other.barredVisits;
        missingRoads = other.missingRoads;
        foreignVisits = other.foreignVisits;
        area.copy(other.area);
        sprawl = other.sprawl;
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
