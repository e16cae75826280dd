package org.binroute.search;

/** The sums over all routes of a solution. */
final class Totals {
    double cost;
    double overload;
    double late;
    int overloadedTrips;
    int overloadedRoutes;
    int lateRoutes;
    int served;
    int skips;
    int dry;

    void copy(Totals other) {
        cost = other.cost;
        overload = other.overload;
        late = other.late;
        overloadedTrips = other.overloadedTrips;
        overloadedRoutes = other.overloadedRoutes;
        lateRoutes = other.lateRoutes;
        served = other.served;
        skips = other.skips;
        dry = other.dry;
    }

    /** Replaces a route's verdict. The counts keep rounding from leaving a trace of a fault that is gone. */
    void judge(Route route, double routeCost, double routeOverload, double routeLate) {
        cost += routeCost - route.cost;
        overloadedRoutes += (routeOverload > 0 ? 1 : 0) - (route.overload > 0 ? 1 : 0);
        overload = overloadedRoutes == 0 ? 0 : overload + routeOverload - route.overload;
        lateRoutes += (routeLate > 0 ? 1 : 0) - (route.late > 0 ? 1 : 0);
        late = lateRoutes == 0 ? 0 : late + routeLate - route.late;
        route.cost = routeCost;
        route.overload = routeOverload;
        route.late = routeLate;
    }

    /** The washes missed beyond what the plan may skip. */
    int thirst(int maxSkips) {
        return dry + Math.max(0, skips - maxSkips);
    }
}
