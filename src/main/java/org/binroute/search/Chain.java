package org.binroute.search;

import org.binroute.network.Network;

/** Links and unlinks single nodes, and keeps their route's length and timeline in step. */
final class Chain {
    private final Network network;
    private final Journal journal;
    private final Nodes nodes;
    private final Books books;
    private final Timeline timeline;
    private final boolean timed;

    Chain(Instance instance, Journal journal, Books books, Timeline timeline) {
        this.journal = journal;
        this.books = books;
        this.timeline = timeline;
        network = instance.network;
        nodes = journal.nodes;
        timed = instance.rules.timed;
    }

    void adopt(int node, int trip, int tank) {
        journal.touchedNodes.add(node);
        nodes.trip[node] = trip;
        nodes.tank[node] = tank;
    }

    void link(Route route, int node, int after) {
        int following = nodes.next[after];
        adopt(node, nodes.trip[after], nodes.tank[after]);
        part(books.edit(route), after);
        join(route, node, following);
        join(route, after, node);
        forget(route, node);
    }

    void unlink(Route route, int node) {
        int before = nodes.prev[node];
        int following = nodes.next[node];
        part(books.edit(route), before);
        part(route, node);
        join(route, before, following);
        adopt(node, Nodes.NONE, Nodes.NONE);
        if (timed) {
            nodes.pause[before] += nodes.pause[node];
            nodes.pause[node] = 0;
            forget(route, before);
        }
    }

    /** Strikes out the leg that leaves a node. */
    void part(Route route, int node) {
        route.distance -= nodes.leg[node];
        if (!network.hasOnePace()) {
            route.driving -= network.duration(nodes.place[node], nodes.place[nodes.next[node]]);
        }
    }

    void join(Route route, int from, int to) {
        journal.touchedNodes.add(from);
        journal.touchedNodes.add(to);
        nodes.next[from] = to;
        nodes.prev[to] = from;
        nodes.leg[from] = network.distance(nodes.place[from], nodes.place[to]);
        route.distance += nodes.leg[from];
        if (!network.hasOnePace()) {
            route.driving += network.duration(nodes.place[from], nodes.place[to]);
        }
    }

    /** Notes that the times of a route have changed at a node. */
    void forget(Route route, int node) {
        if (timed) {
            timeline.forget(route, node);
            route.focus = node;
        }
    }
}
