package org.binroute.search;

import org.binroute.network.Network;

/**
 * Prices a changed route's times in constant time, from the {@link Span} up to and from each node.
 *
 * <p>Spans are computed when asked for and forgotten only as far as they were known, so changes near one another do
 * not walk the whole route. A caller builds a route with {@link #begin}, {@link #pass} and {@link #finish}.
 */
final class Timeline {
    /** The route being built. */
    final Span span = new Span();

    private final Instance instance;
    private final Network network;
    private final Nodes nodes;
    private final Span scratch = new Span();
    private final double[] upTo;
    private final double[] from;
    private final boolean[] knownUpTo;
    private final boolean[] knownFrom;
    private int lastPlace;

    Timeline(Instance instance, Nodes nodes) {
        this.instance = instance;
        this.nodes = nodes;
        network = instance.network;
        int count = nodes.pause.length;
        upTo = new double[count * Span.FIELDS];
        from = new double[count * Span.FIELDS];
        knownUpTo = new boolean[count];
        knownFrom = new boolean[count];
    }

    /** Drops the spans that hold this node. */
    void forget(Route route, int node) {
        knownUpTo[node] = false;
        knownFrom[node] = false;
        for (int later = node; later != route.end && knownUpTo[nodes.next[later]]; ) {
            later = nodes.next[later];
            knownUpTo[later] = false;
        }
        for (int earlier = node; earlier != route.start && knownFrom[nodes.prev[earlier]]; ) {
            earlier = nodes.prev[earlier];
            knownFrom[earlier] = false;
        }
    }

    /** Starts with the route as it is, up to and including this node. */
    void begin(Route route, int node) {
        if (!knownUpTo[node]) {
            computeUpTo(route, node);
        }
        span.read(upTo, node);
        lastPlace = nodes.place[node];
    }

    void pass(int place, double stay) {
        span.append(network.duration(lastPlace, place), stay, 0, instance.opens[place], instance.closes[place]);
        lastPlace = place;
    }

    /** Ends with the route as it is, from this node on. */
    void finish(Route route, int node) {
        if (!knownFrom[node]) {
            computeFrom(route, node);
        }
        span.append(network.duration(lastPlace, nodes.place[node]), from, node);
    }

    double stay(int node) {
        return work(node) + nodes.pause[node];
    }

    double work(int node) {
        double washing = node < instance.points && !nodes.skipped[node] ? instance.washTime[node] : 0;
        return instance.serviceTime[nodes.place[node]] + washing;
    }

    private void computeUpTo(Route route, int target) {
        int node = target;
        while (node != route.start && !knownUpTo[node]) {
            node = nodes.prev[node];
        }
        if (!knownUpTo[node]) {
            scratch.set(stay(node), route.truck.opens, route.truck.closes);
            scratch.write(upTo, node);
            knownUpTo[node] = true;
        }
        scratch.read(upTo, node);
        while (node != target) {
            double driving = driving(node);
            node = nodes.next[node];
            int place = nodes.place[node];
            scratch.append(driving, stay(node), 0, instance.opens[place], instance.closes[place]);
            scratch.write(upTo, node);
            knownUpTo[node] = true;
        }
    }

    private void computeFrom(Route route, int target) {
        int node = target;
        while (node != route.end && !knownFrom[node]) {
            node = nodes.next[node];
        }
        if (!knownFrom[node]) {
            scratch.set(0, route.truck.opens, route.truck.closes + Truck.SLACK);
            scratch.write(from, node);
            knownFrom[node] = true;
        }
        while (node != target) {
            int later = node;
            node = nodes.prev[node];
            int place = nodes.place[node];
            scratch.set(stay(node), instance.opens[place], instance.closes[place]);
            scratch.append(driving(node), from, later);
            scratch.write(from, node);
            knownFrom[node] = true;
        }
    }

    private double driving(int node) {
        return network.hasOnePace()
                ? nodes.leg[node] * network.pace()
                : network.duration(nodes.place[node], nodes.place[nodes.next[node]]);
    }
}
