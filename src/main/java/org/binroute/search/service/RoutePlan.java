package org.binroute.search.service;

import org.binroute.network.Detours;
import org.binroute.network.Places;
import org.binroute.search.data.Compartments;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.util.IntList;

/** A route off the solution: its visits in order, and the services on the link after each. */
public final class RoutePlan {
    public final int[] visits;

    /** As {@link Detours} names them. */
    public final int[] services;

    /** Where an unloading starts; {@link Places#NONE} for the site with the shortest detour. */
    public final int[] sites;

    public int size;

    @SuppressWarnings("NullAway.Init") // Set by clear.
    public Truck truck;

    private final Instance instance;

    public RoutePlan(Instance instance) {
        this.instance = instance;
        visits = new int[instance.points];
        services = new int[instance.points];
        sites = new int[instance.points];
    }

    public void clear(Truck driver) {
        truck = driver;
        size = 0;
    }

    public void add(int visit, int servicesAfter) {
        visits[size] = visit;
        sites[size] = Places.NONE;
        services[size++] = servicesAfter;
    }

    /** Appends a stretch of another plan, with these services on the link that leads to it. */
    public void append(RoutePlan source, int from, int to, boolean reversed, int joint) {
        if (from == to) {
            return;
        }
        if (size > 0) {
            services[size - 1] = joint;
        }
        for (int i = 0; i < to - from; i++) {
            int at = reversed ? to - 1 - i : from + i;
            add(
                    reversed ? instance.calendar.opposite[source.visits[at]] : source.visits[at],
                    i + 1 < to - from ? source.services[reversed ? at - 1 : at] : Detours.DIRECT);
        }
        endAt(size);
    }

    /** Keeps so many visits, and goes home from the last. */
    public void endAt(int count) {
        size = count;
        if (size > 0) {
            services[size - 1] = instance.rules.unloads ? Detours.UNLOAD : Detours.DIRECT;
        }
    }

    /** Takes the numbers of visits before them. */
    public void addRefills(IntList positions) {
        for (int i = 0; i < positions.size(); i++) {
            services[positions.get(i) - 1] |= Detours.REFILL;
        }
    }

    /** The place that the link after position {@code i} leads to. */
    public int after(int i) {
        return i + 1 < size ? visits[i + 1] : truck.end;
    }

    public boolean has(int i, int service) {
        return (services[i] & service) != 0;
    }

    /** For a trip, and for a tank, that starts after so many visits. */
    Compartments compartmentsFrom(int position) {
        return position == 0 ? truck.firstCompartments : truck.compartments;
    }

    int tankFrom(int position) {
        return position == 0 ? truck.firstWashes : truck.washes;
    }
}
