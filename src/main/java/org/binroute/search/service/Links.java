package org.binroute.search.service;

import org.binroute.network.Detours;
import org.binroute.network.Places;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.util.IntList;

/** Chooses the facilities that give a link between two places its services. */
public final class Links {
    private final Instance instance;
    private final ApproachPath approaches;

    public Links(Instance instance) {
        this.instance = instance;
        approaches = new ApproachPath(instance);
    }

    /** Appends them to a list. An unloading starts at the given site, or without one where the detour is least. */
    public void list(Truck truck, int from, int to, int services, int site, IntList places) {
        Detours detours = truck.detours;
        if (services == Detours.DIRECT) {
            return;
        }
        if (site == Places.NONE || services == Detours.REFILL) {
            int first = detours.first(from, to, services);
            int last = listFrom(first, places);
            if (services == Detours.BOTH) {
                listFrom(
                        detours.first(last, to, instance.places.isSite(first) ? Detours.REFILL : Detours.UNLOAD),
                        places);
            }
            return;
        }
        int[] unloading = instance.sites.unloading(site);
        int last = unloading[unloading.length - 1];
        boolean refills = services == Detours.BOTH;
        boolean refillsFirst = refills && refillDetour(truck, from, site) < refillDetour(truck, last, to);
        if (refillsFirst) {
            places.add(detours.first(from, site, Detours.REFILL));
        }
        listFrom(site, places);
        if (refills && !refillsFirst) {
            places.add(detours.first(last, to, Detours.REFILL));
        }
    }

    /** Lists the places between a plan's depots, each visit with the approach that suits its position. */
    public void list(RoutePlan plan, IntList places) {
        places.clear();
        for (int i = 0; i < plan.size; i++) {
            places.add(plan.visits[i]);
            list(plan.truck, plan.visits[i], plan.after(i), plan.services[i], plan.sites[i], places);
        }
        approaches.choose(plan.truck, plan.truck.depot, places, plan.truck.end, 0);
    }

    private static double refillDetour(Truck truck, int from, int to) {
        return truck.detours.length(from, to, Detours.REFILL) - truck.network.distance(from, to);
    }

    /** Appends a station, or the sites of an unloading, and returns the last. */
    private int listFrom(int facility, IntList places) {
        if (instance.places.isSite(facility)) {
            for (int site : instance.sites.unloading(facility)) {
                places.add(site);
            }
        } else {
            places.add(facility);
        }
        return places.get(places.size() - 1);
    }
}
