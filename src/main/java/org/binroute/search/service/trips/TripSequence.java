package org.binroute.search.service.trips;

import org.binroute.network.Detours;
import org.binroute.network.Places;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.service.RoutePlan;
import org.binroute.search.util.IntList;

/** One truck's day as entries of a {@link TripTable}, and what the {@link TripSequencePlanner} has made of it. */
public final class TripSequence {
    public final IntList entries = new IntList();

    /** By entry, the site after it. Empty where the nearest will do. */
    public final IntList sites = new IntList();

    /** The numbers of visits before the refills, last first. */
    public final IntList refills;

    @SuppressWarnings("NullAway.Init") // Set by clear.
    public Truck truck;

    public int visits;
    public int skips;

    /** Without waiting, breaks and refills. */
    public double busy;

    /** Without the price of skipped washes. */
    public double value;

    /** Whether this is still the route that the solution has. */
    public boolean isAsFound;

    public TripSequence(Instance instance) {
        refills = new IntList();
    }

    public int size() {
        return entries.size();
    }

    public void clear(Truck driver) {
        truck = driver;
        entries.clear();
        isAsFound = false;
    }

    /** Appends the entries in {@code [from, to)} of another sequence. */
    public TripSequence add(TripSequence source, int from, int to, boolean reversed) {
        for (int i = from; i < to; i++) {
            entries.add(reversed ? source.entries.get(from + to - 1 - i) ^ 1 : source.entries.get(i));
        }
        return this;
    }

    /** Copies what {@link #spellOut} reads. */
    public void copyRoute(TripSequence other) {
        truck = other.truck;
        entries.copy(other.entries);
        sites.copy(other.sites);
        refills.copy(other.refills);
        isAsFound = other.isAsFound;
    }

    public void spellOut(TripTable table, RoutePlan plan) {
        plan.clear(truck);
        for (int i = 0; i < size(); i++) {
            int last = table.last(entries.get(i));
            for (int at = table.first(entries.get(i)); at <= last; at++) {
                plan.add(table.row.get(at), at == last ? Detours.UNLOAD : Detours.DIRECT);
            }
            plan.sites[plan.size - 1] = sites.isEmpty() ? Places.NONE : sites.get(i);
        }
        plan.addRefills(refills);
    }
}
