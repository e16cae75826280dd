package org.binroute.search.solution;

/** The plan level: sums over all routes. Figures enter here, so that routes and plan always agree. */
public final class Totals {
    public double cost;
    public double overload;
    public double late;
    public int overloadedTrips;
    public int overloadedRoutes;
    public int lateRoutes;
    public int skips;
    public int dry;
    public int served;
    public int barredPoints;

    /** The sum of {@link Instance#effort} over the served points. */
    public double effort;

    public void enter(Trip trip, int compactions, double tripOverload) {
        Route route = trip.route;
        route.compactions += compactions - trip.compactions;
        int change = (tripOverload > 0 ? 1 : 0) - (trip.overload > 0 ? 1 : 0);
        route.overloadedTrips += change;
        overloadedTrips += change;
        route.tripOverload = route.overloadedTrips == 0 ? 0 : route.tripOverload + tripOverload - trip.overload;
        trip.compactions = compactions;
        trip.overload = tripOverload;
    }

    public void enter(Route route, Tank tank, int tankSkips, int tankDry) {
        route.skips += tankSkips - tank.skips;
        skips += tankSkips - tank.skips;
        route.dry += tankDry - tank.dry;
        dry += tankDry - tank.dry;
        tank.skips = tankSkips;
        tank.dry = tankDry;
    }

    /** The counts keep rounding from leaving a trace of a fault that is gone. */
    public void enter(Route route, double routeCost, double routeOverload, double routeLate) {
        cost += routeCost - route.cost;
        overloadedRoutes += (routeOverload > 0 ? 1 : 0) - (route.overload > 0 ? 1 : 0);
        overload = overloadedRoutes == 0 ? 0 : overload + routeOverload - route.overload;
        lateRoutes += (routeLate > 0 ? 1 : 0) - (route.late > 0 ? 1 : 0);
        late = lateRoutes == 0 ? 0 : late + routeLate - route.late;
        route.cost = routeCost;
        route.overload = routeOverload;
        route.late = routeLate;
    }

    public void copy(Totals other) {
        cost = other.cost;
        overload = other.overload;
        late = other.late;
        overloadedTrips = other.overloadedTrips;
        overloadedRoutes = other.overloadedRoutes;
        lateRoutes = other.lateRoutes;
        skips = other.skips;
        dry = other.dry;
        served = other.served;
        barredPoints = other.barredPoints;
        effort = other.effort;
    }
}
