package org.binroute.search.service;

import java.util.Arrays;
import org.binroute.network.Detours;
import org.binroute.search.data.Instance;
import org.binroute.search.solution.Nodes;

/** Remembers the lengths of each point's recent links, since drafts ask for much the same ones again and again. */
public final class LinkLengths {
    private static final int SLOTS_A_POINT = 8;
    private static final int KINDS = Detours.BOTH + 1;

    private final Detours detours;
    private final int[] destinations;
    private final double[] lengths;

    public LinkLengths(Instance instance) {
        detours = instance.detours;
        destinations = new int[instance.points * SLOTS_A_POINT];
        lengths = new double[destinations.length * KINDS];
        Arrays.fill(destinations, Nodes.NONE);
    }

    /** As {@link Detours#length}. */
    public double of(int point, int to, int services) {
        return lengths[find(point, to) + services];
    }

    /** What a link with these services is longer with one service than without. */
    public double detour(int point, int to, int services, int service) {
        int at = find(point, to);
        return lengths[at + (services | service)] - lengths[at + (services & ~service)];
    }

    private int find(int point, int to) {
        int slot = point * SLOTS_A_POINT + (to & (SLOTS_A_POINT - 1));
        if (destinations[slot] != to) {
            measure(point, to, slot);
        }
        return slot * KINDS;
    }

    private void measure(int point, int to, int slot) {
        destinations[slot] = to;
        for (int services = 0; services < KINDS; services++) {
            lengths[slot * KINDS + services] =
                    detours.offers(services) ? detours.length(point, to, services) : Double.POSITIVE_INFINITY;
        }
    }
}
