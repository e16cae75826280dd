package org.binroute.search.solution;

import org.binroute.search.data.Eligibility;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Marks;

/**
 * The routes that one island works on. They may break rules.
 *
 * <p>A change to a visit takes constant time, and a change to a stop the length of its trip or tank.
 */
public final class Solution {
    public final Instance instance;
    public final Eligibility eligibility;
    public final Journal journal;
    public final Nodes nodes;
    public final Totals totals;
    public final KnownSummaries summaries;

    public final Coverage coverage;

    /** The nodes that commits have changed since the best solution was last saved. */
    public final Marks unsavedNodes;

    /** The trips that commits have changed since they were last drafted, by their openers. */
    public final Marks undraftedTrips;

    private final Linker linker;

    public Solution(Instance instance, Eligibility eligibility) {
        this.instance = instance;
        this.eligibility = eligibility;

        journal = new Journal(instance);
        nodes = journal.nodes;
        totals = journal.totals;
        summaries = new KnownSummaries(nodes);
        linker = new Linker(instance, journal, summaries);
        unsavedNodes = new Marks(nodes.count());
        undraftedTrips = new Marks(nodes.count());
        coverage = new Coverage(instance, eligibility, journal);
    }

    /** The trip of any node on a route but its end. */
    public Trip trip(int node) {
        return journal.trips[nodes.trip[node]];
    }

    public Route route(int node) {
        return trip(node).route;
    }

    public Tank tank(int node) {
        return journal.tanks[nodes.tank[node]];
    }

    public boolean isVisit(int node) {
        return node < instance.visits;
    }

    public boolean isStop(int node) {
        return node >= journal.firstStop;
    }

    public boolean opensTrip(int node) {
        return nodes.trip[node] == node;
    }

    /** Whether the node has other nodes beside it than at the last commit. */
    public boolean isRelinked(int node) {
        return nodes.next[node] != journal.committedNodes.next[node]
                || nodes.prev[node] != journal.committedNodes.prev[node];
    }

    /** Whether the node is on a route now and was not at the last commit, or the other way round. */
    public boolean hasComeOrGone(int node) {
        return nodes.isRouted(node) != journal.committedNodes.isRouted(node);
    }

    public int openRoutes() {
        return journal.open.size();
    }

    /** The open routes in no order, which changes as one closes. */
    public Route routeAt(int index) {
        return journal.routes[journal.open.get(index)];
    }

    public int spare(Truck truck) {
        return truck.count - journal.trucksOut[truck.index];
    }

    public boolean hasSpare(Truck truck) {
        return spare(truck) > 0;
    }

    public boolean canOpen(Truck truck) {
        return hasSpare(truck) && journal.routeIds.inUse() < journal.routes.length;
    }

    /** Lists the places between a route's depots. */
    public void listPlaces(Route route, IntList places) {
        places.clear();
        for (int node = nodes.next[route.start]; node != route.end; node = nodes.next[node]) {
            places.add(nodes.place[node]);
        }
    }

    public Route openRoute(Truck truck) {
        Route route = journal.newRoute(truck);
        journal.trucksOut[truck.index]++;
        route.truck = truck;
        route.open = true;
        journal.noteOpen(route);
        route.waste = 0;

        route.work = 0;
        route.fees = 0;
        route.area.clear();
        for (int node = route.start; node <= route.end; node++) {
            linker.label(node, route.start, route.start);
        }
        journal.newTrip(route.start, route.end, route);
        journal.editTank(route.start);
        nodes.next[route.start] = route.end;
        linker.measure(route);
        return route;
    }

    /** Takes everything off a route, from the end, where no trip or tank needs relabelling. */
    public void closeRoute(Route route) {
        for (int node = nodes.prev[route.end]; node != route.start; node = nodes.prev[route.end]) {
            if (isVisit(node)) {
                remove(node);
            } else {
                removeStop(node);
            }
        }
        journal.retire(trip(route.start));
        journal.retireTank(route, route.start);
        journal.edit(route).open = false;
        journal.noteOpen(route);
        for (int node = route.start; node <= route.end; node++) {
            linker.label(node, Nodes.NONE, Nodes.NONE);
        }
        journal.trucksOut[route.truck.index]--;
        journal.routeIds.release(route.id);
    }

    public void closeAll() {
        while (openRoutes() > 0) {
            closeRoute(routeAt(openRoutes() - 1));
        }
    }

    /** Leaves an empty solution only these points, so many trucks of each kind, and so many washes to leave out. */
    public void confine(IntList points, int[] trucks, int skips) {
        coverage.confine(points);
        for (Truck truck : instance.trucks) {
            journal.trucksOut[truck.index] = truck.count - trucks[truck.index];
        }
        totals.skips[0] = instance.maxSkips - skips;
    }

    /** Gives a route to another kind of truck. Every summary depends on the truck, so the whole route goes stale. */
    public void changeTruck(Route route, Truck truck) {
        journal.trucksOut[route.truck.index]--;
        journal.trucksOut[truck.index]++;
        countAll(journal.edit(route), -1);
        route.truck = truck;
        countAll(route, 1);
        linker.measure(route);
    }

    public void insert(int visit, int after) {
        Trip trip = journal.edit(trip(after));
        linker.link(trip.route, visit, after);
        countVisit(trip, visit, 1);
    }

    public void remove(int visit) {
        Trip trip = journal.edit(trip(visit));
        countVisit(trip, visit, -1);
        linker.unlink(trip.route, visit);
    }

    /** Puts a visit or a stop at a facility after a node, and returns its node. */
    public int append(int place, int after) {
        if (isVisit(place)) {
            insert(place, after);
            return place;
        }
        return addStop(place, after);
    }

    /** Adds a call at a site or station, and returns its node. */
    public int addStop(int place, int after) {
        Trip trip = journal.edit(trip(after));
        Route route = trip.route;
        int stop = journal.stopIds.take();
        nodes.place[stop] = place;
        linker.link(route, stop, after);
        if (instance.places.isSite(place)) {
            Trip opened = journal.newTrip(stop, trip.closer, route);
            trip.closer = stop;
            relabelTrip(stop, trip, opened);
        } else {
            journal.editTank(stop);
            relabelTank(route, stop, stop);
        }
        countStop(route, place, 1);
        return stop;
    }

    public void removeStop(int stop) {
        Trip earlier = journal.edit(trip(nodes.prev[stop]));
        Route route = earlier.route;
        if (instance.places.isSite(nodes.place[stop])) {
            Trip dissolved = journal.edit(trip(stop));
            earlier.closer = dissolved.closer;
            relabelTrip(stop, dissolved, earlier);
            journal.retire(dissolved);
        } else {
            relabelTank(route, stop, nodes.tank[nodes.prev[stop]]);
            journal.retireTank(route, stop);
        }
        countStop(route, nodes.place[stop], -1);
        linker.unlink(route, stop);
        journal.stopIds.release(stop);
    }

    /** Sends a stop to another facility of the same kind. */
    public void redirect(int stop, int place) {
        Route route = journal.edit(route(stop));
        journal.edit(trip(nodes.prev[stop]));
        journal.edit(trip(stop));
        countStop(route, nodes.place[stop], -1);
        countStop(route, place, 1);
        linker.move(route, stop, place);
    }

    /** Holds for all approaches of the visit. */
    public void setSkipped(int visit, boolean skipped) {
        for (int each = visit; nodes.skipped[each] != skipped; each = instance.calendar.nextApproach[each]) {
            markSkipped(each, skipped);
        }
    }

    private void markSkipped(int visit, boolean skipped) {
        journal.touchedNodes.add(visit);
        if (!nodes.isRouted(visit)) {
            nodes.skipped[visit] = skipped;
            return;
        }
        Route route = journal.edit(journal.edit(trip(visit)).route);
        countWash(route, visit, -1);
        nodes.skipped[visit] = skipped;
        countWash(route, visit, 1);
        linker.changed(route, visit);
    }

    /** For the cost evaluator, while it works on the route. */
    public void setCompacting(Route route, int visit, double time) {
        if (nodes.compacting[visit] != time) {
            journal.touchedNodes.add(visit);
            nodes.compacting[visit] = time;
            linker.changed(route, visit);
        }
    }

    /** Nothing may be stale, so the cost evaluator is the one to call this. */
    public void commit() {
        journal.commit();
        for (int i = 0; i < journal.touchedTrips.size(); i++) {
            undraftedTrips.add(journal.touchedTrips.get(i));
        }
        for (int i = 0; i < journal.touchedNodes.size(); i++) {
            int node = journal.touchedNodes.get(i);
            unsavedNodes.add(node);
            if (isVisit(node)) {
                coverage.committed(node);
            }
        }
        journal.clear();
    }

    public void rollback() {
        journal.rollback();
        boolean hasAlternatives = instance.visits > instance.points;
        for (int i = 0; (instance.rules.timed || hasAlternatives) && i < journal.touchedNodes.size(); i++) {
            int node = journal.touchedNodes.get(i);
            if (nodes.isRouted(node) && instance.rules.timed) {
                summaries.forget(route(node), node);
            }
            if (nodes.isRouted(node) && isVisit(node)) {
                coverage.restored(node);
            }
        }
        journal.clear();
    }

    private void countAll(Route route, int sign) {
        for (int node = route.start; node != route.end; node = nodes.next[node]) {
            if (isVisit(node)) {
                countVisit(trip(node), node, sign);
            }
            if (opensTrip(node)) {
                journal.edit(trip(node)).compartments = route.compartmentsAfter(node);
            }
            if (nodes.tank[node] == node) {
                journal.editTank(node);
            }
        }
    }

    /** Enters ({@code sign} 1) or strikes out ({@code sign} -1) a visit that is on a route. */
    private void countVisit(Trip trip, int visit, int sign) {
        Route route = trip.route;
        trip.count(instance.demand.amounts, visit, sign);
        route.visits += sign;
        route.waste += sign * instance.demand.total[visit];
        route.work += sign * route.truck.serviceTime[visit];
        coverage.count(route, visit, sign);
        if (instance.rules.keepsAreas) {
            route.area.add(instance.areas, visit, sign);
        }
        if (instance.rules.restricted && route.truck.isBarredFrom(visit)) {
            route.barredVisits += sign;
            totals.barredVisits += sign;
        }
        if (instance.rules.washes) {
            countWash(route, visit, sign);
        }
    }

    private void countWash(Route route, int visit, int sign) {
        if (nodes.skipped[visit]) {
            totals.skip(route, sign);
            return;
        }
        route.work += sign * instance.washTime[visit];
        if (instance.rules.rationsWater) {
            Tank tank = journal.editTank(nodes.tank[visit]);
            tank.washes += sign;
            tank.mandatory += instance.mustWash[visit] ? sign : 0;
        }
    }

    private void countStop(Route route, int place, int sign) {
        route.work += sign * instance.serviceTime[place];
        route.fees += sign * instance.fee[place];
        if (instance.rules.selective && instance.sites.isSelective(place)) {
            route.selectiveStops += sign;
            editTrips(route);
        }
    }

    private void editTrips(Route route) {
        for (int opener = route.start; opener != route.end; opener = journal.trips[opener].closer) {
            journal.edit(journal.trips[opener]);
        }
    }

    /** Moves the nodes from {@code first} to the end of their trip into another. */
    private void relabelTrip(int first, Trip from, Trip to) {
        for (int node = first; node != to.closer; node = nodes.next[node]) {
            journal.touchedNodes.add(node);
            nodes.trip[node] = to.opener;
            if (isVisit(node)) {
                from.count(instance.demand.amounts, node, -1);
                to.count(instance.demand.amounts, node, 1);
            }
        }
    }

    /** Moves the nodes from {@code first} to the end of their tank into another. */
    private void relabelTank(Route route, int first, int tank) {
        int old = nodes.tank[first];
        for (int node = first; node != route.end && nodes.tank[node] == old; node = nodes.next[node]) {
            journal.touchedNodes.add(node);
            if (isVisit(node)) {
                countWash(route, node, -1);
                nodes.tank[node] = tank;
                countWash(route, node, 1);
            } else {
                nodes.tank[node] = tank;
            }
        }
    }
}
