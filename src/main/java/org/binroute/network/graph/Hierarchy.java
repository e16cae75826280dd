package org.binroute.network.graph;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.binroute.model.Network;

/**
 * A contraction hierarchy (Geisberger, Sanders, Schultes and Delling, 2008): an order of the junctions, with shortcuts
 * so that every best way leads only up the order, and from there only down. Immutable.
 */
public final class Hierarchy {
    /** It does not depend on the places, so all problems on one network share it, for as long as that is in use. */
    private static final Map<Network, Hierarchy> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    public final Chains chains;

    /** The junctions, from the lowest to the highest. */
    public final int[] order;

    /** By junction: its position in that order. */
    public final int[] rank;

    /** By junction: its arcs to higher ones, and those from higher ones. */
    public final Arcs[] up;

    public final Arcs[] down;

    /** By junction: one more than the highest among its lower neighbours. */
    final int[] level;

    Hierarchy(Chains chains) {
        this.chains = chains;
        order = new int[chains.junctions];
        level = new int[order.length];
        up = Arcs.forNodes(order.length);
        down = Arcs.forNodes(order.length);
        new Contraction(up, down, level).run(chains.leaving, order);
        rank = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            rank[order[i]] = i;
        }
    }

    /** Takes the speed on links that have no duration. */
    public static Hierarchy of(Network network, double speed) {
        Hierarchy hierarchy = KNOWN.get(network);
        if (hierarchy == null || hierarchy.chains.speed != speed) {
            hierarchy = new Hierarchy(new Chains(network, speed));
            KNOWN.put(network, hierarchy);
        }
        return hierarchy;
    }

    /**
     * By junction: its position in an order that keeps near ones together. Each junction, with all that it has gathered,
     * joins its nearest higher neighbour.
     */
    public int[] tour() {
        int[] parent = new int[order.length];
        int[] size = new int[order.length];
        int[] position = new int[order.length];
        int free = 0;
        for (int junction : order) {
            parent[junction] = (up[junction].size > 0 ? up : down)[junction].lightestEnd();
            size[junction]++;
            if (parent[junction] < 0) {
                position[junction] = free;
                free += size[junction];
            } else {
                position[junction] = 1 + size[parent[junction]];
                size[parent[junction]] += size[junction];
            }
        }
        for (int i = order.length - 1; i >= 0; i--) {
            position[order[i]] += parent[order[i]] < 0 ? 0 : position[parent[order[i]]];
        }
        return position;
    }
}
