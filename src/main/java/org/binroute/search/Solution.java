package org.binroute.search;

import org.binroute.network.Network;

/**
 * The routes that one island works on. They may break rules, at the {@link Prices} of the moment.
 *
 * <p>A change to a point takes constant time, and a change to a visit the length of its trip or tank. Books are current
 * after {@link #settle()}, which every reading of the value calls.
 */
final class Solution {
    final Instance instance;
    final Journal journal;
    final Nodes nodes;
    final Totals totals;
    final Timeline timeline;
    final Prices prices;

    /** As of the last commit: the points that are wanted and on no route. */
    final IntSet unserved;

    /** The nodes that commits have changed since the {@link Incumbent} last looked. */
    final Marks changedNodes;

    private final Network network;
    private final Books books;
    private final Chain chain;
    private final boolean timed;

    Solution(Instance instance) {
        this.instance = instance;
        network = instance.network;
        timed = instance.rules.timed;
        journal = new Journal(instance);
        nodes = journal.nodes;
        totals = journal.totals;
        timeline = new Timeline(instance, nodes);
        books = new Books(instance, journal, timeline);
        chain = new Chain(instance, journal, books, timeline);
        prices = new Prices(instance);
        changedNodes = new Marks(journal.nodeCount());
        unserved = new IntSet(instance.points);
        for (int point = 0; point < instance.points; point++) {
            noteService(point);
        }
    }

    /** The trip of any node on a route but its end. */
    Trip trip(int node) {
        return journal.trips[nodes.trip[node]];
    }

    Route route(int node) {
        return trip(node).route;
    }

    Tank tank(int node) {
        return journal.tanks[nodes.tank[node]];
    }

    boolean isPoint(int node) {
        return node < instance.points;
    }

    boolean isVisit(int node) {
        return node >= journal.firstVisit;
    }

    boolean canOpen(Truck truck) {
        return journal.trucksOut[truck.index] < truck.count && journal.routePool.inUse() < journal.routes.length;
    }

    int spareSkips() {
        return instance.maxSkips - totals.skips;
    }

    int thirst() {
        return totals.thirst(instance.maxSkips);
    }

    int missing() {
        return instance.eligibility.wantedCount() - totals.served;
    }

    /** Whether the route breaks a rule, or shares in skipping too many washes. */
    boolean isAtFault(Route route) {
        return route.overload > 0 || route.late > 0 || route.dry > 0 || (route.skips > 0 && spareSkips() < 0);
    }

    boolean isFeasible() {
        settle();
        return totals.overloadedRoutes == 0 && totals.lateRoutes == 0 && thirst() == 0;
    }

    double value() {
        return valueWithoutWater() + prices.water * thirst();
    }

    /** What the value could fall to if refills were placed anew at no cost. */
    double valueWithoutWater() {
        settle();
        return totals.cost + prices.load * totals.overload + prices.time * totals.late + prices.unserved * missing();
    }

    /** Whether the cost differs from the committed one; most shakes that succeed only restore what was there. */
    boolean hasChanged() {
        settle();
        return Math.abs(totals.cost - journal.committedTotals.cost) > 1e-9 * totals.cost;
    }

    void settle() {
        books.settle();
    }

    Route openRoute(Truck truck) {
        Route route = books.edit(journal.newRoute(truck));
        journal.trucksOut[truck.index]++;
        route.truck = truck;
        route.open = true;
        route.waste = 0;
        route.distance = 0;
        route.driving = 0;
        route.work = 0;
        route.fees = 0;
        for (int node = route.start; node <= route.end; node++) {
            chain.adopt(node, route.start, route.start);
            nodes.place[node] = truck.depot;
        }
        Trip trip = books.edit(journal.newTrip(route.start, route));
        trip.route = route;
        trip.closer = route.end;
        journal.editTank(route.start);
        chain.join(route, route.start, route.end);
        chain.forget(route, route.end);
        chain.forget(route, route.start);
        return route;
    }

    /** Takes everything off a route, from the end, where no trip or tank needs relabelling. */
    void closeRoute(Route route) {
        for (int node = nodes.prev[route.end]; node != route.start; node = nodes.prev[route.end]) {
            if (isPoint(node)) {
                remove(node);
            } else {
                removeVisit(node);
            }
        }
        setPause(route.start, 0);
        books.retire(books.edit(trip(route.start)));
        books.edit(route).open = false;
        for (int node = route.start; node <= route.end; node++) {
            chain.adopt(node, Nodes.NONE, Nodes.NONE);
        }
        journal.trucksOut[route.truck.index]--;
        journal.routePool.release(route.id);
    }

    void closeAll() {
        for (Route route : journal.routes) {
            if (route != null && route.open) {
                closeRoute(route);
            }
        }
    }

    void insert(int point, int after) {
        Trip trip = books.edit(trip(after));
        chain.link(trip.route, point, after);
        books.countPoint(trip, point, 1);
    }

    /** Puts a point or a visit to a facility after a node, and returns its node. */
    int append(int place, int after) {
        if (isPoint(place)) {
            insert(place, after);
            return place;
        }
        return addVisit(place, after);
    }

    void remove(int point) {
        Trip trip = books.edit(trip(point));
        books.countPoint(trip, point, -1);
        chain.unlink(trip.route, point);
    }

    /** Adds a call at a site or station, and returns its node. */
    int addVisit(int place, int after) {
        Trip trip = books.edit(trip(after));
        Route route = trip.route;
        int visit = journal.visitPool.take();
        nodes.place[visit] = place;
        chain.link(route, visit, after);
        countVisit(route, place, 1);
        if (network.isSite(place)) {
            Trip opened = books.edit(journal.newTrip(visit, route));
            opened.route = route;
            opened.closer = trip.closer;
            trip.closer = visit;
            handOver(visit, trip, opened);
        } else {
            journal.editTank(visit);
            relabelTank(route, visit, visit);
        }
        return visit;
    }

    void removeVisit(int visit) {
        Trip earlier = books.edit(trip(nodes.prev[visit]));
        Route route = earlier.route;
        if (network.isSite(nodes.place[visit])) {
            Trip dissolved = books.edit(trip(visit));
            earlier.closer = dissolved.closer;
            handOver(visit, dissolved, earlier);
            books.retire(dissolved);
        } else {
            relabelTank(route, visit, nodes.tank[nodes.prev[visit]]);
        }
        countVisit(route, nodes.place[visit], -1);
        chain.unlink(route, visit);
        journal.visitPool.release(visit);
    }

    /** Sends a visit to another facility of the same kind. */
    void redirect(int visit, int place) {
        Route route = books.edit(route(visit));
        int before = nodes.prev[visit];
        books.edit(trip(before));
        books.edit(trip(visit));
        chain.part(route, before);
        chain.part(route, visit);
        countVisit(route, nodes.place[visit], -1);
        nodes.place[visit] = place;
        countVisit(route, place, 1);
        chain.join(route, before, visit);
        chain.join(route, visit, nodes.next[visit]);
        chain.forget(route, visit);
    }

    void setSkipped(int point, boolean skipped) {
        if (nodes.skipped[point] == skipped) {
            return;
        }
        journal.touchedNodes.add(point);
        if (!nodes.isRouted(point)) {
            nodes.skipped[point] = skipped;
            return;
        }
        Route route = books.edit(books.edit(trip(point)).route);
        books.countWash(route, point, -1);
        nodes.skipped[point] = skipped;
        books.countWash(route, point, 1);
        chain.forget(route, point);
    }

    void setPause(int node, double pause) {
        if (timed && nodes.pause[node] != pause) {
            journal.touchedNodes.add(node);
            nodes.pause[node] = pause;
            chain.forget(books.edit(route(node)), node);
        }
    }

    void commit() {
        settle();
        journal.commit();
        for (int i = 0; i < journal.touchedNodes.size(); i++) {
            int node = journal.touchedNodes.get(i);
            changedNodes.add(node);
            if (isPoint(node) && (!unserved.isEmpty() || !nodes.isRouted(node))) {
                noteService(node);
            }
        }
        journal.clear();
    }

    void rollback() {
        books.discard();
        journal.rollback();
        for (int i = 0; timed && i < journal.touchedNodes.size(); i++) {
            int node = journal.touchedNodes.get(i);
            if (nodes.isRouted(node)) {
                timeline.forget(route(node), node);
            }
        }
        journal.clear();
    }

    private void noteService(int point) {
        if (nodes.isRouted(point)) {
            unserved.remove(point);
        } else if (instance.eligibility.isWanted(point)) {
            unserved.add(point);
        }
    }

    private void countVisit(Route route, int place, int sign) {
        route.work += sign * instance.serviceTime[place];
        route.fees += sign * instance.fee[place];
    }

    /** Moves the nodes from {@code first} to the end of their trip into another. */
    private void handOver(int first, Trip from, Trip to) {
        for (int node = first; node != to.closer; node = nodes.next[node]) {
            journal.touchedNodes.add(node);
            nodes.trip[node] = to.opener;
            if (isPoint(node)) {
                from.count(instance.amounts, node, -1);
                to.count(instance.amounts, node, 1);
            }
        }
    }

    /** Moves the nodes from {@code first} to the end of their tank into another. */
    private void relabelTank(Route route, int first, int tank) {
        int old = nodes.tank[first];
        for (int node = first; node != route.end && nodes.tank[node] == old; node = nodes.next[node]) {
            journal.touchedNodes.add(node);
            if (isPoint(node)) {
                books.countWash(route, node, -1);
                nodes.tank[node] = tank;
                books.countWash(route, node, 1);
            } else {
                nodes.tank[node] = tank;
            }
        }
    }
}
