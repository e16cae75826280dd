package org.binroute.search.solution;

import org.binroute.network.Network;
import org.binroute.search.data.Instance;

/** Links and unlinks single nodes, and keeps their route's sums over legs in step. */
final class Linker {
    /** Taking out a leg this many times longer than the rest of its route would leave a sum with few true digits. */
    private static final double CANCELLATION = 1e4;

    private final Journal journal;
    private final Nodes nodes;
    private final KnownSummaries summaries;
    private final boolean timed;
    private final boolean hasMatrix;
    private boolean cancelled;

    Linker(Instance instance, Journal journal, KnownSummaries summaries) {
        this.journal = journal;
        this.summaries = summaries;

        nodes = journal.nodes;
        timed = instance.rules.timed;
        hasMatrix = instance.problem.matrix().isPresent();
    }

    void label(int node, int trip, int tank) {
        journal.touchedNodes.add(node);
        nodes.trip[node] = trip;
        nodes.tank[node] = tank;
    }

    void link(Route route, int node, int after) {
        int following = nodes.next[after];
        label(node, nodes.trip[after], nodes.tank[after]);
        part(journal.edit(route), after);
        join(route, node, following);
        join(route, after, node);
        changed(route, node);
    }

    void unlink(Route route, int node) {
        int before = nodes.prev[node];
        part(journal.edit(route), before);
        part(route, node);
        join(route, before, nodes.next[node]);
        label(node, Nodes.NONE, Nodes.NONE);
        if (timed) {
            nodes.compacting[node] = 0;
        }
        changed(route, before);
    }

    /** Puts a stop at another facility. */
    void move(Route route, int stop, int place) {
        part(journal.edit(route), nodes.prev[stop]);
        part(route, stop);
        nodes.place[stop] = place;
        join(route, nodes.prev[stop], stop);
        join(route, stop, nodes.next[stop]);
        changed(route, stop);
    }

    /** Gives a route the depots of its truck, and measures all its legs on that truck's roads. */
    void measure(Route route) {
        nodes.place[route.start] = route.truck.depot;
        nodes.place[route.end] = route.truck.end;
        sumLegs(route);
        changed(route, route.end);
        changed(route, route.start);
    }

    /** Notes that the times of a route have changed at a node. */
    void changed(Route route, int node) {
        if (cancelled) {
            sumLegs(route);
        }
        if (timed) {
            summaries.forget(route, node);
            route.focus = node == route.end ? nodes.prev[node] : node;
        }
    }

    private void join(Route route, int from, int to) {
        journal.touchedNodes.add(from);
        journal.touchedNodes.add(to);
        nodes.next[from] = to;
        nodes.prev[to] = from;
        nodes.leg[from] = route.truck.network.distance(nodes.place[from], nodes.place[to]);
        route.distance += nodes.leg[from];
        if (hasMatrix) {
            countRoad(route, from, 1);
        }
    }

    private void part(Route route, int node) {
        route.distance -= nodes.leg[node];
        if (hasMatrix) {
            double driving = countRoad(route, node, -1);
            cancelled |= nodes.leg[node] > CANCELLATION * route.distance || driving > CANCELLATION * route.driving;
        }
    }

    /** Enters or strikes out the leg that leaves a node, and returns its time. */
    private double countRoad(Route route, int node, int sign) {
        int from = nodes.place[node];
        int to = nodes.place[nodes.next[node]];
        Network network = route.truck.network;
        double driving = network.duration(from, to);
        route.driving += sign * driving;
        route.missingRoads += network.hasRoad(from, to) ? 0 : sign;
        return driving;
    }

    private void sumLegs(Route route) {
        cancelled = false;
        route.distance = 0;
        route.driving = 0;
        route.missingRoads = 0;
        for (int node = route.start; node != route.end; node = nodes.next[node]) {
            join(route, node, nodes.next[node]);
        }
    }
}
