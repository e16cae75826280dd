package org.binroute.search.solution;

import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.util.IntSet;
import org.binroute.search.util.Marks;

/**
 * Holds a solution's state twice, as worked on and as committed, and remembers where the two differ.
 *
 * <p>Whoever changes a trip, tank or route asks for it here first, which also marks it as stale: in need of new
 * figures from the cost evaluator. Records are made on first use, since most nodes are never used.
 */
public final class Journal {
    public final Nodes nodes;
    public final Totals totals;
    public final Trip[] trips;
    final Tank[] tanks;
    public final Route[] routes;

    /** The ids of the routes that are open. */
    final IntSet open;

    /** By kind of truck. */
    final int[] trucksOut;

    public final IdPool routeIds;
    public final IdPool stopIds;
    final int firstStop;

    /** Since the last commit. Trips and tanks go by their openers. */
    public final Marks touchedNodes;

    public final Marks touchedTrips;
    public final Marks touchedRoutes;
    private final Marks touchedTanks;

    /** Since the cost evaluator last looked. */
    public final IntSet staleTrips;

    public final IntSet staleTanks;
    public final IntSet staleRoutes;

    final Nodes committedNodes;
    public final Totals committedTotals;
    private final Trip[] committedTrips;
    private final Tank[] committedTanks;
    private final Route[] committedRoutes;
    private final int[] committedTrucksOut;
    /** Tells whoever keeps figures outside the journal that they are stale. */
    public long rollbacks;

    private final Instance instance;

    public Journal(Instance instance) {
        this.instance = instance;
        totals = new Totals(instance);
        committedTotals = new Totals(instance);
        long fleet = 0;
        for (Truck truck : instance.trucks) {
            fleet += truck.count;
        }
        // A route is emptied before it is closed, so a few more can be open than there are visits.
        int routeCount = (int) Math.min(fleet, mostVisits(instance) + 2L);
        int stopCount = mostStopsALink(instance) * (mostVisits(instance) + routeCount) + mostLooseStops(instance);
        firstStop = instance.visits + 2 * routeCount;
        int count = firstStop + stopCount;
        nodes = new Nodes(count, instance.visits, instance.rules.timed);
        committedNodes = new Nodes(count, instance.visits, instance.rules.timed);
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
        open = new IntSet(routeCount);
        staleTrips = new IntSet(count);
        staleTanks = new IntSet(count);
        staleRoutes = new IntSet(routeCount);
        routeIds = new IdPool(0, routeCount);
        stopIds = new IdPool(firstStop, stopCount);
        trucksOut = new int[instance.trucks.length];
        committedTrucksOut = new int[instance.trucks.length];
    }

    /** The most stops that one link between two visits needs. */
    public static int mostStopsALink(Instance instance) {
        int sites = 0;
        for (int[] unloading : instance.sites.unloadings) {
            sites = Math.max(sites, unloading.length);
        }
        return sites + (instance.places.hasStations() ? 1 : 0);
    }

    /** How many stops may be in use before only those that a link needs are added. */
    public static int mostLooseStops(Instance instance) {
        return instance.places.firstSite == instance.places.size ? 0 : 3 * mostVisits(instance) + 16;
    }

    /** The most that can be on routes at once. */
    public static int mostVisits(Instance instance) {
        return Math.min(instance.visits, instance.points * instance.calendar.days);
    }

    public Trip edit(Trip trip) {
        if (staleTrips.add(trip.opener)) {
            touchedTrips.add(trip.opener);
            trip.outdate();
        }
        return trip;
    }

    public Route edit(Route route) {
        if (staleRoutes.add(route.id)) {
            touchedRoutes.add(route.id);
        }
        return route;
    }

    Tank editTank(int opener) {
        if (tanks[opener] == null) {
            tanks[opener] = new Tank();
            committedTanks[opener] = new Tank();
        }
        if (staleTanks.add(opener)) {
            touchedTanks.add(opener);
        }
        return tanks[opener];
    }

    Route newRoute(Truck truck) {
        int id = routeIds.take();
        if (routes[id] == null) {
            routes[id] = new Route(id, instance.visits + 2 * id, truck);
            committedRoutes[id] = new Route(id, instance.visits + 2 * id, truck);
        }
        return edit(routes[id]);
    }

    Trip newTrip(int opener, int closer, Route route) {
        if (trips[opener] == null) {
            trips[opener] = new Trip(opener, instance, route);
            committedTrips[opener] = new Trip(opener, instance, route);
        }
        Trip trip = edit(trips[opener]);
        trip.route = route;
        trip.compartments = route.compartmentsAfter(opener);
        trip.closer = closer;
        trip.weight = 0;
        return trip;
    }

    /** Strikes out an emptied trip whose opener is about to go. */
    public void retire(Trip trip) {
        totals.enter(edit(trip), 0, 0);
        staleTrips.remove(trip.opener);
    }

    void retireTank(Route route, int opener) {
        totals.enter(route, editTank(opener), 0, 0);
        staleTanks.remove(opener);
    }

    void noteOpen(Route route) {
        if (route.open) {
            open.add(route.id);
        } else {
            open.remove(route.id);
        }
    }

    public void commit() {
        committedNodes.copy(nodes, touchedNodes);
        committedTotals.copy(totals);
        copyRecords(trips, committedTrips, tanks, committedTanks, routes, committedRoutes);
        System.arraycopy(trucksOut, 0, committedTrucksOut, 0, trucksOut.length);
        routeIds.commit();
        stopIds.commit();
    }

    public void rollback() {
        rollbacks++;
        nodes.copy(committedNodes, touchedNodes);
        totals.copy(committedTotals);
        copyRecords(committedTrips, trips, committedTanks, tanks, committedRoutes, routes);
        System.arraycopy(committedTrucksOut, 0, trucksOut, 0, trucksOut.length);
        for (int i = 0; i < touchedRoutes.size(); i++) {
            noteOpen(routes[touchedRoutes.get(i)]);
        }
        routeIds.rollback();
        stopIds.rollback();
        staleTrips.clear();
        staleTanks.clear();
        staleRoutes.clear();
    }

    /** Ends a commit or a rollback, once the caller has read what was touched. */
    public void clear() {
        touchedNodes.clear();
        touchedTrips.clear();
        touchedTanks.clear();
        touchedRoutes.clear();
    }

    private void copyRecords(
            Trip[] fromTrips, Trip[] toTrips, Tank[] fromTanks, Tank[] toTanks, Route[] fromRoutes, Route[] toRoutes) {
        for (int i = 0; i < touchedTrips.size(); i++) {
            toTrips[touchedTrips.get(i)].copy(fromTrips[touchedTrips.get(i)]);
        }
        for (int i = 0; i < touchedTanks.size(); i++) {
            toTanks[touchedTanks.get(i)].copy(fromTanks[touchedTanks.get(i)]);
        }
        for (int i = 0; i < touchedRoutes.size(); i++) {
            toRoutes[touchedRoutes.get(i)].copy(fromRoutes[touchedRoutes.get(i)]);
        }
    }
}
