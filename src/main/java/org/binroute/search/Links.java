package org.binroute.search;

import java.util.Arrays;
import org.binroute.network.Detours;
import org.binroute.network.Network;

/** Turns the services of a link, as {@link Detours} names them, into visits, and back. */
final class Links {
    private final Solution solution;
    private final Instance instance;
    private final Network network;
    private final Nodes nodes;
    private final IntList via;
    private final boolean[] emptied;

    Links(Solution solution) {
        this.solution = solution;
        instance = solution.instance;
        network = instance.network;
        nodes = solution.nodes;
        via = new IntList(mostVisits(instance));
        emptied = new boolean[instance.wasteTypes];
    }

    /** The most visits that one link is given. */
    static int mostVisits(Instance instance) {
        int sites = instance.network.firstStation - instance.network.firstSite;
        return Math.min(sites, instance.rules.selective ? instance.wasteTypes : 1)
                + (instance.detours.offers(Detours.REFILL) ? 1 : 0);
    }

    /** The services between a node and the next point or the depot. */
    int servicesAfter(int node) {
        int services = Detours.DIRECT;
        for (int visit = nodes.next[node]; solution.isVisit(visit); visit = nodes.next[visit]) {
            services |= network.isSite(nodes.place[visit]) ? Detours.UNLOAD : Detours.REFILL;
        }
        return services;
    }

    /** Replaces the visits after a point by the cheapest that give these services. */
    void rebuild(int point, int services) {
        while (solution.isVisit(nodes.next[point])) {
            solution.removeVisit(nodes.next[point]);
        }
        build(point, nodes.place[nodes.next[point]], services);
    }

    /** Adds the cheapest visits for these services on the way from a node to a place, and returns the last node. */
    int build(int after, int to, int services) {
        IntList facilities = choose(nodes.place[after], to, services);
        int last = after;
        for (int i = 0; i < facilities.size(); i++) {
            last = solution.addVisit(facilities.get(i), last);
        }
        return last;
    }

    /** The facilities that {@link #build} would visit; valid until the next call. */
    IntList choose(int from, int to, int services) {
        via.clear();
        if (instance.rules.selective && (services & Detours.UNLOAD) != 0) {
            Arrays.fill(emptied, false);
            while (addCheapest(from, to, network.firstSite, network.firstStation)) {
                markEmptied();
            }
            if (services == Detours.BOTH) {
                addCheapest(from, to, network.firstStation, network.size);
            }
        } else if (services != Detours.DIRECT) {
            int first = instance.detours.first(from, to, services);
            via.add(first);
            if (services == Detours.BOTH) {
                via.add(instance.detours.first(first, to, network.isSite(first) ? Detours.REFILL : Detours.UNLOAD));
            }
        }
        return via;
    }

    /** Inserts the facility of a range that adds the least distance for each service that it adds. */
    private boolean addCheapest(int from, int to, int firstFacility, int endOfFacilities) {
        double cheapest = Double.POSITIVE_INFINITY;
        int best = Nodes.NONE;
        int bestSlot = 0;
        for (int facility = firstFacility; facility < endOfFacilities; facility++) {
            int uses = network.isSite(facility) ? newlyEmptied(facility) : 1;
            for (int slot = 0; uses > 0 && slot <= via.size(); slot++) {
                int before = slot == 0 ? from : via.get(slot - 1);
                int after = slot == via.size() ? to : via.get(slot);
                double detour = network.distance(before, facility)
                        + network.distance(facility, after)
                        - network.distance(before, after);
                if (detour / uses < cheapest) {
                    cheapest = detour / uses;
                    best = facility;
                    bestSlot = slot;
                }
            }
        }
        if (best != Nodes.NONE) {
            via.add(best);
            for (int slot = via.size() - 1; slot > bestSlot; slot--) {
                via.swap(slot, slot - 1);
            }
        }
        return best != Nodes.NONE;
    }

    private int newlyEmptied(int site) {
        int count = 0;
        for (int k = 0; k < emptied.length; k++) {
            count += !emptied[k] && instance.accepts(site, k) ? 1 : 0;
        }
        return count;
    }

    private void markEmptied() {
        for (int i = 0; i < via.size(); i++) {
            for (int k = 0; k < emptied.length; k++) {
                emptied[k] |= instance.accepts(via.get(i), k);
            }
        }
    }
}
