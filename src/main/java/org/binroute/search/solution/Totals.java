package org.binroute.search.solution;

import org.binroute.search.data.Instance;
import org.binroute.search.data.Prizes;

/** The plan level: sums over all routes. Figures enter here, so that routes and plan always agree. */
public final class Totals {
    /** With the costs of skipped points and of the longest routes, and with the charge for sprawling areas. */
    public double cost;

    public double longestRoutes;
    public double sprawl;

    public double overload;
    public double late;
    public int overloadedTrips;
    public int overloadedRoutes;
    public int lateRoutes;
    /** By day: the washes left out. And for all days, those beyond the allowance. */
    public final int[] skips;

    public int surplusSkips;
    public int dry;
    public int visits;

    /** Points: all that are served, those that are not optional, the same by rank, and their weight. */
    public int served;

    public int required;
    public final int[] servedByRank;
    public double weight;

    /** Points that are served, and not as they are today. */
    public int moved;

    public int barredVisits;

    /** The sum of {@link Instance#effort} over the served points. */
    public double effort;

    private final int maxSkips;

    Totals(Instance instance) {
        maxSkips = instance.maxSkips;
        skips = new int[instance.calendar.days];
        servedByRank = new int[instance.prizes.ranks()];
        cost = instance.prizes.allSkipCosts;
    }

    /** Enters ({@code sign} 1) or strikes out ({@code sign} -1) a point. */
    void serve(Instance instance, int point, int sign) {
        Prizes prizes = instance.prizes;
        served += sign;
        if (prizes.isOptional(point)) {
            cost -= sign * prizes.skipCost[point];
        } else {
            required += sign;
            servedByRank[prizes.rank[point]] += sign;
            weight += sign * prizes.weight[point];
            effort += sign * instance.effort[point];
        }
    }

    void skip(Route route, int more) {
        int day = route.truck.day;
        route.skips += more;
        surplusSkips += Math.max(0, skips[day] + more - maxSkips) - Math.max(0, skips[day] - maxSkips);
        skips[day] += more;
    }

    public void enterSprawl(Route route, double charge) {
        sprawl += charge - route.sprawl;
        route.sprawl = charge;
    }

    public void enterLongestRoutes(double price) {
        cost += price - longestRoutes;
        longestRoutes = price;
    }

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
        if (tankSkips != tank.skips) {
            skip(route, tankSkips - tank.skips);
        }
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
        longestRoutes = other.longestRoutes;
        sprawl = other.sprawl;
        surplusSkips = other.surplusSkips;
        visits = other.visits;
        required = other.required;
        weight = other.weight;
        moved = other.moved;
        System.arraycopy(other.skips, 0, skips, 0, skips.length);
        System.arraycopy(other.servedByRank, 0, servedByRank, 0, servedByRank.length);
        dry = other.dry;
        served = other.served;
        barredVisits = other.barredVisits;
        effort = other.effort;
    }
}
