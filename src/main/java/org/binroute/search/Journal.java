package org.binroute.search;

/**
 * Holds a solution's state twice, as worked on and as committed, and remembers where the two differ.
 *
 * <p>Whoever changes a node, trip, tank or route asks for it here first. Books are made on first use, since most of
 * the nodes that a plan could need are never used.
 */
final class Journal {
    final Nodes nodes;
    final Nodes committedNodes;
    final Totals totals = new Totals();
    final Trip[] trips;
    final Tank[] tanks;
    final Route[] routes;

    final Marks touchedNodes;
    final Marks touchedTrips;
    final Marks touchedRoutes;

    final Pool routePool;
    final Pool visitPool;
    final int firstVisit;

    /** By truck type. */
    final int[] trucksOut;

    private final Instance instance;
    final Totals committedTotals = new Totals();
    private final Trip[] committedTrips;
    private final Tank[] committedTanks;
    private final Route[] committedRoutes;
    private final Marks touchedTanks;
    private final int[] committedTrucksOut;

    Journal(Instance instance) {
        this.instance = instance;
        long fleet = 0;
        for (Truck truck : instance.trucks) {
            fleet += truck.count;
        }
        // A route is emptied before it is closed, so a few more can be open than there are points.
        int routeCount = (int) Math.min(fleet, instance.points + 2L);
        int visitCount = Links.mostVisits(instance) * (instance.points + routeCount) + mostLooseVisits(instance);
        firstVisit = instance.points + 2 * routeCount;
        int count = firstVisit + visitCount;
        nodes = new Nodes(count, instance.points, instance.rules.timed);
        committedNodes = new Nodes(count, instance.points, instance.rules.timed);
        trips = new Trip[count];
        committedTrips = new Trip[count];
        tanks = new Tank[count];
        committedTanks = new Tank[count];
        routes = new Route[routeCount];
        committedRoutes = new Route[routeCount];
        touchedNodes = new Marks(count);
        touchedTrips = new Marks(count);
        touchedTanks = new Marks(count);
        touchedRoutes = new Marks(routeCount);
        routePool = new Pool(0, routeCount);
        visitPool = new Pool(firstVisit, visitCount);
        trucksOut = new int[instance.trucks.length];
        committedTrucksOut = new int[instance.trucks.length];
    }

    /** How many visits may be in use before only those that a link needs are added. */
    static int mostLooseVisits(Instance instance) {
        return instance.network.firstSite == instance.network.size ? 0 : 3 * instance.points + 16;
    }

    int nodeCount() {
        return trips.length;
    }

    Route newRoute(Truck truck) {
        int id = routePool.take();
        if (routes[id] == null) {
            routes[id] = new Route(id, instance.points + 2 * id, truck);
            committedRoutes[id] = new Route(id, instance.points + 2 * id, truck);
        }
        return routes[id];
    }

    Trip newTrip(int opener, Route route) {
        if (trips[opener] == null) {
            trips[opener] = new Trip(opener, instance.compartments, route);
            committedTrips[opener] = new Trip(opener, instance.compartments, route);
        }
        return trips[opener];
    }

    Tank editTank(int opener) {
        if (tanks[opener] == null) {
            tanks[opener] = new Tank();
            committedTanks[opener] = new Tank();
        }
        touchedTanks.add(opener);
        return tanks[opener];
    }

    void commit() {
        committedNodes.copy(nodes, touchedNodes);
        committedTotals.copy(totals);
        copyBooks(trips, committedTrips, tanks, committedTanks, routes, committedRoutes);
        System.arraycopy(trucksOut, 0, committedTrucksOut, 0, trucksOut.length);
        routePool.commit();
        visitPool.commit();
    }

    void rollback() {
        nodes.copy(committedNodes, touchedNodes);
        totals.copy(committedTotals);
        copyBooks(committedTrips, trips, committedTanks, tanks, committedRoutes, routes);
        System.arraycopy(committedTrucksOut, 0, trucksOut, 0, trucksOut.length);
        routePool.rollback();
        visitPool.rollback();
    }

    /** Ends a commit or a rollback, once the caller has read what was touched. */
    void clear() {
        touchedNodes.clear();
        touchedTrips.clear();
        touchedTanks.clear();
        touchedRoutes.clear();
    }

    private void copyBooks(
            Trip[] fromTrips, Trip[] toTrips, Tank[] fromTanks, Tank[] toTanks, Route[] fromRoutes, Route[] toRoutes) {
        for (int i = 0; i < touchedTrips.size(); i++) {
            int id = touchedTrips.get(i);
            toTrips[id].copy(fromTrips[id]);
        }
        for (int i = 0; i < touchedTanks.size(); i++) {
            toTanks[touchedTanks.get(i)].copy(fromTanks[touchedTanks.get(i)]);
        }
        for (int i = 0; i < touchedRoutes.size(); i++) {
            toRoutes[touchedRoutes.get(i)].copy(fromRoutes[touchedRoutes.get(i)]);
        }
    }
}
