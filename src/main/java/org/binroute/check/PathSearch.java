package org.binroute.check;

import java.util.Arrays;
import org.binroute.model.Network;

/** Dijkstra's search from one node, along the links or against them, which goes only as far as it is asked to. */
final class PathSearch {
    private static final double MILLION = 1e6;
    private static final int SETTLED = -1;

    private final Network network;
    private final double speed;
    private final long[] weight;
    private final double[] distance;
    private final double[] duration;
    private final int[] via;

    /** The search that last reached a node. What the other arrays say of it holds only for that search. */
    private final int[] reachedIn;

    /** Where a node is in the heap, or {@link #SETTLED}. */
    private final int[] slot;

    private final int[] heap;
    private int size;
    private int search;
    private int origin;
    private Adjacency links;

    /** The links that leave each node, or those that enter it. */
    static final class Adjacency {
        private final boolean forward;
        private final int[] first;
        private final int[] next;

        Adjacency(Network network, boolean forward) {
            this.forward = forward;
            first = new int[network.nodeCount()];
            next = new int[network.linkCount()];
            Arrays.fill(first, -1);
            for (int link = next.length - 1; link >= 0; link--) {
                int node = forward ? network.from(link) : network.to(link);
                next[link] = first[node];
                first[node] = link;
            }
        }
    }

    PathSearch(Network network, double speed, Adjacency links) {
        this.network = network;
        this.speed = speed;
        this.links = links;
        int nodes = network.nodeCount();
        weight = new long[nodes];
        distance = new double[nodes];
        duration = new double[nodes];
        via = new int[nodes];
        reachedIn = new int[nodes];
        slot = new int[nodes];
        heap = new int[nodes];
    }

    void start(int node, Adjacency direction) {
        links = direction;
        origin = node;
        search++;
        size = 0;
        offer(node, -1, 0, 0, 0);
    }

    /** The path between the search's own node and this one, in the direction of the links. */
    Leg reach(int node) {
        while (reachedIn[node] != search || slot[node] != SETTLED) {
            if (size == 0) {
                return Leg.NO_ROAD;
            }
            settle(pop());
        }
        if (links.forward) {
            return new Leg(distance[node], duration[node]);
        }
        // Added up in driving order, so that the last digit does not depend on which way the search ran.
        double length = 0;
        double time = 0;
        for (int at = node; at != origin; at = network.to(via[at])) {
            length += network.distance(via[at]);
            time += network.duration(via[at], speed);
        }
        return new Leg(length, time);
    }

    private void settle(int node) {
        for (int link = links.first[node]; link >= 0; link = links.next[link]) {
            int other = links.forward ? network.to(link) : network.from(link);
            if (reachedIn[other] != search || slot[other] != SETTLED) {
                offer(
                        other,
                        link,
                        weight[node] + network.weight(link, speed),
                        distance[node] + network.distance(link),
                        duration[node] + network.duration(link, speed));
            }
        }
    }

    private void offer(int node, int link, long heavy, double far, double slow) {
        if (reachedIn[node] != search) {
            reachedIn[node] = search;
            slot[node] = size++;
        } else if (!beats(heavy, far, slow, node)) {
            return;
        }
        weight[node] = heavy;
        distance[node] = far;
        duration[node] = slow;
        via[node] = link;
        int at = slot[node];
        for (; at > 0 && beats(node, heap[(at - 1) / 2]); at = (at - 1) / 2) {
            put(heap[(at - 1) / 2], at);
        }
        put(node, at);
    }

    private int pop() {
        int best = heap[0];
        int last = heap[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && beats(heap[child + 1], heap[child]) ? 1 : 0;
            if (!beats(heap[child], last)) {
                break;
            }
            put(heap[child], at);
            at = child;
        }
        put(last, at);
        slot[best] = SETTLED;
        return best;
    }

    private void put(int node, int at) {
        heap[at] = node;
        slot[node] = at;
    }

    private boolean beats(int node, int other) {
        return beats(weight[node], distance[node], duration[node], other);
    }

    /** Lengths tie to six decimals, so that the order in which they were added up decides nothing. */
    private boolean beats(long heavy, double far, double slow, int other) {
        if (heavy != weight[other]) {
            return heavy < weight[other];
        }
        double further = Math.rint(far * MILLION) - Math.rint(distance[other] * MILLION);
        return further != 0 ? further < 0 : slow < duration[other];
    }
}
