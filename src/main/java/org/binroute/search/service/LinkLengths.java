package org.binroute.search.service;

import org.binroute.network.Detours;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;

/** Remembers the lengths of each visit's recent links, since attempts ask for much the same ones again and again. */
public final class LinkLengths {
    private static final int SLOTS_A_POINT = 8;
    private static final int KINDS = Detours.BOTH + 1;

    /** By slot: whose roads it was measured on. */
    private final Detours[] owners;

    private final int[] destinations;
    private final double[] lengths;

    public LinkLengths(Instance instance) {

        destinations = new int[instance.visits * SLOTS_A_POINT];
        lengths = new double[destinations.length * KINDS];
        owners = new Detours[destinations.length];
    }

    /** As {@link Detours#length}. */
    public double of(Truck truck, int visit, int to, int services) {
        return lengths[find(truck.detours, visit, to) + services];
    }

    /** What a link with these services is longer with one service than without. */
    public double detour(Truck truck, int visit, int to, int services, int service) {
        int at = find(truck.detours, visit, to);
        return lengths[at + (services | service)] - lengths[at + (services & ~service)];
    }

    private int find(Detours detours, int visit, int to) {
        int slot = visit * SLOTS_A_POINT + (to & (SLOTS_A_POINT - 1));
        if (destinations[slot] != to || owners[slot] != detours) {
            measure(detours, visit, to, slot);
        }
        return slot * KINDS;
    }

    private void measure(Detours detours, int visit, int to, int slot) {
        owners[slot] = detours;
        destinations[slot] = to;
        for (int services = 0; services < KINDS; services++) {
            lengths[slot * KINDS + services] =
                    detours.offers(services) ? detours.length(visit, to, services) : Double.POSITIVE_INFINITY;
        }
    }
}
