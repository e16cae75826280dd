package org.binroute.search.solution;

/** The exact sums over a trip, a route or the whole solution. */
public final class Figures {
    public int visits;
    public double waste;
    public double distance;

    /** Driving and work, without waiting and breaks. */
    public double busy;

    public double fees;
    public int compactions;

    /** The visits that are to be washed if the water lasts, and those of them that must be. */
    public int washes;

    public int mandatory;

    /** Visits that the truck may not make, and those that another truck makes today. */
    public int barred;

    public int foreign;

    /** In mean points, times each trip's weight. */
    public double overload;

    public int overloadedTrips;

    /** The optional washes that are left out. */
    public int skips;

    /** From here on, a trip has none. The mandatory washes that the water does not cover. */
    public int dry;

    /** The cost includes the charge for a sprawling area. */
    public double cost;

    public double sprawl;
    public double late;
    public int trips;
    public int overloadedRoutes;
    public int lateRoutes;

    public void clear() {
        visits = 0;
        waste = 0;
        distance = 0;
        busy = 0;
        fees = 0;
        compactions = 0;
        washes = 0;
        mandatory = 0;
        barred = 0;
        foreign = 0;
        overload = 0;
        overloadedTrips = 0;
        skips = 0;
        dry = 0;
    }

    public void addTrip(Figures trip) {
        visits += trip.visits;
        waste += trip.waste;
        distance += trip.distance;
        busy += trip.busy;
        fees += trip.fees;
        compactions += trip.compactions;
        barred += trip.barred;
        foreign += trip.foreign;
        overload += trip.overload;
        overloadedTrips += trip.overloadedTrips;
        skips += trip.skips;
    }

    /** Enters ({@code sign} 1) or strikes out ({@code sign} -1) a route. A fault that is gone leaves no rounding. */
    void addRoute(Figures route, int sign) {
        visits += sign * route.visits;
        barred += sign * route.barred;
        dry += sign * route.dry;
        cost += sign * route.cost;
        sprawl += sign * route.sprawl;
        trips += sign * route.trips;
        overloadedTrips += sign * route.overloadedTrips;
        overloadedRoutes += route.overload > 0 ? sign : 0;
        overload = overloadedRoutes == 0 ? 0 : overload + sign * route.overload;
        lateRoutes += route.late > 0 ? sign : 0;
        late = lateRoutes == 0 ? 0 : late + sign * route.late;
    }

    void copyTotals(Figures other) {
        visits = other.visits;
        barred = other.barred;
        dry = other.dry;
        cost = other.cost;
        sprawl = other.sprawl;
        trips = other.trips;
        overloadedTrips = other.overloadedTrips;
        overloadedRoutes = other.overloadedRoutes;
        overload = other.overload;
        lateRoutes = other.lateRoutes;
        late = other.late;
    }
}
