package org.binroute.search;

/** Keeps the books of trips, tanks and routes in step with the changes of a {@link Solution}. */
final class Books {
    private final Instance instance;
    private final Journal journal;
    private final Totals totals;
    private final Loads loads;
    private final Timeline timeline;
    private final IntSet staleTrips;
    private final IntSet staleRoutes;

    Books(Instance instance, Journal journal, Timeline timeline) {
        this.instance = instance;
        this.journal = journal;
        this.timeline = timeline;
        totals = journal.totals;
        loads = new Loads(instance, journal.nodes);
        staleTrips = new IntSet(journal.nodeCount());
        staleRoutes = new IntSet(journal.routes.length);
    }

    Trip edit(Trip trip) {
        if (staleTrips.add(trip.opener)) {
            journal.touchedTrips.add(trip.opener);
            trip.outdate();
        }
        return trip;
    }

    Route edit(Route route) {
        if (staleRoutes.add(route.id)) {
            journal.touchedRoutes.add(route.id);
        }
        return route;
    }

    /** Enters ({@code sign} 1) or strikes out ({@code sign} -1) a point that is on a route. */
    void countPoint(Trip trip, int point, int sign) {
        Route route = trip.route;
        trip.count(instance.amounts, point, sign);
        route.points += sign;
        route.waste += sign * instance.totalWaste[point];
        route.work += sign * instance.serviceTime[point];
        totals.served += sign;
        if (instance.rules.washes) {
            countWash(route, point, sign);
        }
    }

    void countWash(Route route, int point, int sign) {
        if (journal.nodes.skipped[point]) {
            route.skips += sign;
            totals.skips += sign;
            return;
        }
        route.work += sign * instance.washTime[point];
        if (instance.rules.rationsWater) {
            Tank tank = journal.editTank(journal.nodes.tank[point]);
            boolean atLimit = tank.washes >= route.truck.washes;
            if (atLimit) {
                countShortfall(route, tank, -1);
            }
            tank.washes += sign;
            tank.mandatory += instance.mustWash[point] ? sign : 0;
            if (atLimit) {
                countShortfall(route, tank, 1);
            }
        }
    }

    /** Strikes out a trip whose opener is about to go. */
    void retire(Trip trip) {
        enter(trip, 0, 0);
        staleTrips.remove(trip.opener);
    }

    /** Brings everything derived up to date: compactions, overloads, times, costs and totals. */
    void settle() {
        while (!staleTrips.isEmpty()) {
            Trip trip = journal.trips[staleTrips.pop()];
            loads.measure(trip);
            enter(trip, loads.compactions, loads.overload);
        }
        while (!staleRoutes.isEmpty()) {
            settle(journal.routes[staleRoutes.pop()]);
        }
    }

    void discard() {
        staleTrips.clear();
        staleRoutes.clear();
    }

    private void countShortfall(Route route, Tank tank, int sign) {
        int skips = sign * Tank.skips(tank.washes, tank.mandatory, route.truck.washes);
        int dry = sign * Tank.dry(tank.mandatory, route.truck.washes);
        route.skips += skips;
        totals.skips += skips;
        route.dry += dry;
        totals.dry += dry;
    }

    private void enter(Trip trip, int compactions, double overload) {
        Route route = trip.route;
        route.compactions += compactions - trip.compactions;
        int change = (overload > 0 ? 1 : 0) - (trip.overload > 0 ? 1 : 0);
        route.overloadedTrips += change;
        totals.overloadedTrips += change;
        route.tripOverload = route.overloadedTrips == 0 ? 0 : route.tripOverload + overload - trip.overload;
        trip.compactions = compactions;
        trip.overload = overload;
    }

    private void settle(Route route) {
        if (!route.open) {
            totals.judge(route, 0, 0, 0);
            return;
        }
        Truck truck = route.truck;
        if (instance.rules.timed) {
            timeline.begin(route, route.focus);
            timeline.finish(route, journal.nodes.next[route.focus]);
            route.duration = timeline.span.duration;
            route.warp = timeline.span.warp;
        } else {
            double driving = instance.network.hasOnePace() ? route.distance * instance.network.pace() : route.driving;
            route.duration = driving + route.work + route.compactions * truck.compactionTime;
        }
        double cost = truck.fixedCost
                + truck.perDistance * route.distance
                + route.fees
                + truck.compactionCost * route.compactions
                + truck.perTime * route.duration;
        double overload = route.tripOverload + instance.dailyOverload(truck, route.points, route.waste);
        totals.judge(route, cost, overload, truck.lateness(route.duration, route.warp));
    }
}
