package org.binroute.search.solution;

import java.util.Arrays;
import org.binroute.search.data.Truck;
import org.binroute.search.util.IntList;

/**
 * One truck's day, as trips of which each leaves where the last came to. A position on the route counts through all of
 * them, from 0 at its depot to {@link #legs} at its end.
 */
public final class Route {
    public final int id;
    public Truck truck;
    public boolean isOpen;
    public Trip[] trips = new Trip[4];
    public int tripCount;
    public int legs;

    /** Its summary. The duration includes waiting and breaks, and the lateness leaves out the truck's range. */
    public int visits;

    public double waste;
    public double distance;
    public double duration;
    public double late;

    /** Kept only where areas count. */
    public final Moments area = new Moments();

    /** For each stretch between two refills: its washes, and the mandatory ones. Empty where water is never short. */
    public final IntList tanks = new IntList();

    /** How many positions from each end have a current summary of the times up to them, and from them on. */
    public int knownPrefixes;

    public int knownSuffixes;

    public Figures figures = new Figures();

    /** Whether it has changed since its figures were worked out, and since the last commit. */
    public boolean isStale;

    public boolean isEdited;

    /** Its place among the open routes. */
    int rank;

    /** Whether its truck or its row of trips has changed since the last commit. */
    boolean isRearranged;

    private final Committed committed;
    private final boolean keepsArea;
    private boolean hasNewFigures;

    /** How many positions from each end are as they were at the last commit. */
    private int unchangedHead;

    private int unchangedTail;

    Route(int id, Truck truck, boolean keepsArea) {
        this.id = id;
        this.truck = truck;
        this.keepsArea = keepsArea;
        committed = new Committed(truck);
    }

    public int indexOf(Trip trip) {
        int index = 0;
        while (trips[index] != trip) {
            index++;
        }
        return index;
    }

    /** The position on the route at which a trip starts. */
    public int offsetOf(Trip trip) {
        int offset = 0;
        for (int index = 0; trips[index] != trip; index++) {
            offset += trips[index].legs;
        }
        return offset;
    }

    public int placeAt(int position) {
        int index = 0;
        int left = position;
        for (; left > trips[index].legs; index++) {
            left -= trips[index].legs;
        }
        return trips[index].places[left];
    }

    /** Lists the places between its depots. */
    public void list(IntList places) {
        places.clear();
        for (int index = 0; index < tripCount; index++) {
            places.add(trips[index].places, 1, trips[index].legs + 1);
        }
        places.pop();
    }

    /** Notes that times have changed between two positions, at which they have not. */
    public void forgetBetween(int before, int after) {
        knownPrefixes = Math.min(knownPrefixes, before + 1);
        knownSuffixes = Math.min(knownSuffixes, legs - after + 1);
        unchangedHead = Math.min(unchangedHead, before + 1);
        unchangedTail = Math.min(unchangedTail, legs - after + 1);
    }

    /** Figures to fill in, which leave the committed ones intact. */
    Figures newFigures() {
        if (!hasNewFigures) {
            hasNewFigures = true;
            swapFigures();
        }
        figures.clear();
        figures.cost = 0;
        figures.sprawl = 0;
        figures.late = 0;
        figures.trips = 0;
        return figures;
    }

    void save() {
        isEdited = true;
        Committed saved = committed;
        saved.legs = legs;
        saved.visits = visits;
        saved.waste = waste;
        saved.distance = distance;
        saved.duration = duration;
        saved.late = late;
        saved.tanks.copy(tanks);
        if (keepsArea) {
            saved.area.copy(area);
        }
        unchangedHead = Integer.MAX_VALUE;
        unchangedTail = Integer.MAX_VALUE;
    }

    /** Call before its truck or its row of trips changes. */
    void rearrange() {
        if (!isRearranged) {
            isRearranged = true;
            committed.truck = truck;
            committed.isOpen = isOpen;
            committed.tripCount = tripCount;
            System.arraycopy(trips, 0, committed.trips, 0, tripCount);
        }
    }

    void append(Trip trip) {
        if (tripCount == trips.length) {
            trips = Arrays.copyOf(trips, 2 * tripCount);
            committed.trips = Arrays.copyOf(committed.trips, trips.length);
        }
        trips[tripCount++] = trip;
    }

    void commit() {
        isEdited = false;
        isStale = false;
        isRearranged = false;
        hasNewFigures = false;
    }

    void restore() {
        Committed saved = committed;
        legs = saved.legs;
        visits = saved.visits;
        waste = saved.waste;
        distance = saved.distance;
        duration = saved.duration;
        late = saved.late;
        tanks.copy(saved.tanks);
        if (keepsArea) {
            area.copy(saved.area);
        }
        knownPrefixes = Math.min(knownPrefixes, unchangedHead);
        knownSuffixes = Math.min(knownSuffixes, unchangedTail);
        if (hasNewFigures) {
            swapFigures();
        }
        if (isRearranged) {
            truck = saved.truck;
            isOpen = saved.isOpen;
            tripCount = saved.tripCount;
            System.arraycopy(saved.trips, 0, trips, 0, tripCount);
        }
        commit();
    }

    private void swapFigures() {
        Figures other = committed.figures;
        committed.figures = figures;
        figures = other;
    }

    /** The route as it was at the last commit, while it is edited. */
    private static final class Committed {
        final Moments area = new Moments();
        final IntList tanks = new IntList();
        Truck truck;
        boolean isOpen;
        Trip[] trips = new Trip[4];
        int tripCount;
        int legs;
        int visits;
        double waste;
        double distance;
        double duration;
        double late;
        Figures figures = new Figures();

        Committed(Truck truck) {
            this.truck = truck;
        }
    }
}
