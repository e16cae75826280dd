package org.binroute.search.solution;

import org.binroute.network.Network;
import org.binroute.search.data.Eligibility;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.util.IntList;
import org.binroute.search.util.IntSet;
import org.binroute.search.util.Marks;
import org.binroute.search.util.Rng;

/**
 * The routes that one island works on. They may break rules.
 *
 * <p>A change to a point takes constant time, and a change to a stop the length of its trip or tank.
 */
public final class Solution {
    public final Instance instance;
    public final Eligibility eligibility;
    public final Journal journal;
    public final Nodes nodes;
    public final Totals totals;
    public final KnownSummaries summaries;

    /** As of the last commit: the points that are wanted and on no route. */
    public final IntSet unserved;

    /** The nodes that commits have changed since the best solution was last saved. */
    public final Marks unsavedNodes;

    private final Network network;
    private final Linker linker;

    public Solution(Instance instance, Eligibility eligibility) {
        this.instance = instance;
        this.eligibility = eligibility;
        network = instance.network;
        journal = new Journal(instance);
        nodes = journal.nodes;
        totals = journal.totals;
        summaries = new KnownSummaries(nodes);
        linker = new Linker(instance, journal, summaries);
        unsavedNodes = new Marks(nodes.count());
        unserved = new IntSet(instance.points);
        for (int point = 0; point < instance.points; point++) {
            noteService(point);
        }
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

    public boolean isPoint(int node) {
        return node < instance.points;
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

    public boolean hasSpare(Truck truck) {
        return journal.trucksOut[truck.index] < truck.count;
    }

    public boolean canOpen(Truck truck) {
        return hasSpare(truck) && journal.routeIds.inUse() < journal.routes.length;
    }

    /** How many points are on no route, as a plan counts them. */
    public int leftOut() {
        return instance.points - totals.served;
    }

    /** How many wanted points are on no route. */
    public int missing() {
        return eligibility.wantedCount() - totals.served;
    }

    /** A random point on a route, or {@link Nodes#NONE} if there is none. */
    public int anyRoutedPoint(Rng random) {
        int point = totals.served == 0 ? Nodes.NONE : random.below(instance.points);
        while (point != Nodes.NONE && !nodes.isRouted(point)) {
            point = random.below(instance.points);
        }
        return point;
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
        route.waste = 0;
        route.distance = 0;
        route.driving = 0;
        route.work = 0;
        route.fees = 0;
        route.missingRoads = 0;
        for (int node = route.start; node <= route.end; node++) {
            linker.label(node, route.start, route.start);
            nodes.place[node] = truck.depot;
        }
        journal.newTrip(route.start, route.end, route);
        journal.editTank(route.start);
        linker.open(route);
        return route;
    }

    /** Takes everything off a route, from the end, where no trip or tank needs relabelling. */
    public void closeRoute(Route route) {
        for (int node = nodes.prev[route.end]; node != route.start; node = nodes.prev[route.end]) {
            if (isPoint(node)) {
                remove(node);
            } else {
                removeStop(node);
            }
        }
        journal.retire(trip(route.start));
        journal.retireTank(route, route.start);
        journal.edit(route).open = false;
        for (int node = route.start; node <= route.end; node++) {
            linker.label(node, Nodes.NONE, Nodes.NONE);
        }
        journal.trucksOut[route.truck.index]--;
        journal.routeIds.release(route.id);
    }

    public void closeAll() {
        for (Route route : journal.routes) {
            if (route != null && route.open) {
                closeRoute(route);
            }
        }
    }

    /** Gives a route to another kind of truck. Every summary depends on the truck, so the whole route goes stale. */
    public void changeTruck(Route route, Truck truck) {
        journal.trucksOut[route.truck.index]--;
        journal.trucksOut[truck.index]++;
        journal.edit(route).truck = truck;
        totals.barredPoints -= route.barredPoints;
        route.barredPoints = 0;
        for (int node = route.start; node != route.end; node = nodes.next[node]) {
            route.barredPoints += isPoint(node) && truck.isBarredFrom(node) ? 1 : 0;
            if (nodes.tank[node] == node) {
                journal.editTank(node);
            }
        }
        totals.barredPoints += route.barredPoints;
        editTrips(route);
        linker.move(route, route.start, truck.depot);
        linker.move(route, route.end, truck.depot);
    }

    public void insert(int point, int after) {
        Trip trip = journal.edit(trip(after));
        linker.link(trip.route, point, after);
        countPoint(trip, point, 1);
    }

    public void remove(int point) {
        Trip trip = journal.edit(trip(point));
        countPoint(trip, point, -1);
        linker.unlink(trip.route, point);
    }

    /** Puts a point or a stop at a facility after a node, and returns its node. */
    public int append(int place, int after) {
        if (isPoint(place)) {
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
        if (network.isSite(place)) {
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
        if (network.isSite(nodes.place[stop])) {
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

    public void setSkipped(int point, boolean skipped) {
        if (nodes.skipped[point] == skipped) {
            return;
        }
        journal.touchedNodes.add(point);
        if (!nodes.isRouted(point)) {
            nodes.skipped[point] = skipped;
            return;
        }
        Route route = journal.edit(journal.edit(trip(point)).route);
        countWash(route, point, -1);
        nodes.skipped[point] = skipped;
        countWash(route, point, 1);
        linker.changed(route, point);
    }

    /** For the cost evaluator, while it works on the route. */
    public void setCompacting(Route route, int point, double time) {
        if (nodes.compacting[point] != time) {
            journal.touchedNodes.add(point);
            nodes.compacting[point] = time;
            linker.changed(route, point);
        }
    }

    /** Nothing may be stale, so the cost evaluator is the one to call this. */
    public void commit() {
        journal.commit();
        for (int i = 0; i < journal.touchedNodes.size(); i++) {
            int node = journal.touchedNodes.get(i);
            unsavedNodes.add(node);
            if (isPoint(node) && (!unserved.isEmpty() || !nodes.isRouted(node))) {
                noteService(node);
            }
        }
        journal.clear();
    }

    public void rollback() {
        journal.rollback();
        for (int i = 0; instance.rules.timed && i < journal.touchedNodes.size(); i++) {
            int node = journal.touchedNodes.get(i);
            if (nodes.isRouted(node)) {
                summaries.forget(route(node), node);
            }
        }
        journal.clear();
    }

    private void noteService(int point) {
        if (nodes.isRouted(point)) {
            unserved.remove(point);
        } else if (eligibility.isWanted(point)) {
            unserved.add(point);
        }
    }

    /** Enters ({@code sign} 1) or strikes out ({@code sign} -1) a point that is on a route. */
    private void countPoint(Trip trip, int point, int sign) {
        Route route = trip.route;
        trip.count(instance.demand.amounts, point, sign);
        route.points += sign;
        route.waste += sign * instance.demand.total[point];
        route.work += sign * instance.serviceTime[point];
        totals.served += sign;
        totals.effort += sign * instance.effort[point];
        if (instance.rules.restricted && route.truck.isBarredFrom(point)) {
            route.barredPoints += sign;
            totals.barredPoints += sign;
        }
        if (instance.rules.washes) {
            countWash(route, point, sign);
        }
    }

    private void countWash(Route route, int point, int sign) {
        if (nodes.skipped[point]) {
            route.skips += sign;
            totals.skips += sign;
            return;
        }
        route.work += sign * instance.washTime[point];
        if (instance.rules.rationsWater) {
            Tank tank = journal.editTank(nodes.tank[point]);
            tank.washes += sign;
            tank.mandatory += instance.mustWash[point] ? sign : 0;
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
            if (isPoint(node)) {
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
            if (isPoint(node)) {
                countWash(route, node, -1);
                nodes.tank[node] = tank;
                countWash(route, node, 1);
            } else {
                nodes.tank[node] = tank;
            }
        }
    }
}
