package org.binroute.network.graph;

import java.util.Arrays;
import org.binroute.model.Network;

/**
 * A network as <em>junctions</em> and the chains of links between them. A node within a chain has one link in and one
 * out, as most bins have, so paths need only be searched between junctions.
 */
public final class Chains {
    final double speed;
    final int junctions;

    /** By node: the junction that all ways to it come through, and the one that all ways from it lead to. */
    final int[] entry;

    final int[] exit;

    /** By node: the way from its entry, and the way to its exit. */
    final double[] before;

    final double[] after;

    /** By node: a number that counts up along each chain, and the last of its chain. A junction has -1 and -2. */
    final int[] order;

    final int[] lastOrder;

    /** By junction: the chains that leave it. */
    final Arcs[] leaving;

    /** By node: a link that leaves it. */
    private final int[] onward;

    private final double[] way = new double[Ways.SIZE];
    private int ordered;
    private boolean hasDurations;

    Chains(Network network, double speed) {
        this.speed = speed;
        int nodes = network.nodeCount();
        onward = new int[nodes];
        entry = new int[nodes];
        exit = new int[nodes];
        before = new double[nodes * Ways.SIZE];
        after = new double[before.length];
        order = new int[nodes];
        lastOrder = new int[nodes];
        Arrays.fill(order, -1);
        Arrays.fill(lastOrder, -2);

        boolean[] isJunction = findJunctions(network);
        int count = 0;
        for (int node = 0; node < nodes; node++) {
            entry[node] = isJunction[node] ? count++ : -1;
            exit[node] = entry[node];
        }
        junctions = count;
        leaving = Arcs.forNodes(junctions);
        for (int link = 0; link < network.linkCount(); link++) {
            if (isJunction[network.from(link)]) {
                follow(network, link, isJunction);
            }
        }
    }

    /** A new search over the junctions. */
    public Dijkstra search() {
        return new Dijkstra(leaving);
    }

    /** Whether any link takes other than its distance at the problem's speed. */
    public boolean hasDurations() {
        return hasDurations;
    }

    private boolean[] findJunctions(Network network) {
        int[] in = new int[onward.length];
        int[] out = new int[onward.length];
        for (int link = 0; link < network.linkCount(); link++) {
            in[network.to(link)]++;
            out[network.from(link)]++;
            onward[network.from(link)] = link;
        }
        boolean[] isJunction = new boolean[onward.length];
        for (int node = 0; node < isJunction.length; node++) {
            isJunction[node] = in[node] != 1 || out[node] != 1;
        }
        // A ring that nothing joins needs a junction too.
        boolean[] seen = isJunction.clone();
        for (int node = 0; node < seen.length; node++) {
            for (int at = node; !seen[at]; ) {
                seen[at] = true;
                at = network.to(onward[at]);
                isJunction[node] |= at == node;
            }
        }
        return isJunction;
    }

    /** Measures the chain that starts with this link. */
    private void follow(Network network, int first, boolean[] isJunction) {
        int start = entry[network.from(first)];
        Arrays.fill(way, 0);
        int end = drive(network, first);
        for (; !isJunction[end]; end = drive(network, onward[end])) {
            entry[end] = start;
            order[end] = ordered++;
            Ways.copy(way, 0, before, end * Ways.SIZE);
        }
        for (int node = network.to(first); node != end; node = network.to(onward[node])) {
            exit[node] = exit[end];
            lastOrder[node] = ordered - 1;
            for (int measure = 0; measure < Ways.SIZE; measure++) {
                after[node * Ways.SIZE + measure] = way[measure] - before[node * Ways.SIZE + measure];
            }
        }
        if (exit[end] != start) {
            leaving[start].offer(exit[end], way, 0);
        }
    }

    private int drive(Network network, int link) {
        way[Ways.WEIGHT] += (double) network.weight(link, speed);
        way[Ways.DISTANCE] += network.distance(link);
        way[Ways.DURATION] += network.duration(link, speed);
        hasDurations |= !Double.isNaN(network.givenDuration(link));
        return network.to(link);
    }
}
