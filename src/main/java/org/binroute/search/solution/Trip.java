package org.binroute.search.solution;

import java.util.Arrays;
import java.util.Objects;
import org.binroute.search.data.Instance;
import org.binroute.search.data.PackedRoom;
import org.binroute.search.util.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The stretch between two unloadings, as a row of places. Position 0 is the depot or site that it leaves, position
 * {@link #legs} the one that it comes to, and leg i leaves position i. Visits and stations stand between.
 */
public final class Trip {
    /** Spare positions, so that a trip seldom needs new arrays. */
    private static final int HEADROOM = 16;

    public final int id;
    public int[] places = {};
    public int legs;
    public int stations;

    /** How many refills its route has before it. */
    public int firstTank;

    /** Whether it is part of a route; others wait in the journal's pool. */
    public boolean isInUse;

    @SuppressWarnings("NullAway.Init") // Set when it is taken from the pool.
    public Route route;

    /** By leg, as the truck's ruler has it. */
    public float[] lengths = {};

    /** Only where the time of day matters. By position: all the time spent there; by leg: its driving time. */
    public double[] stays = {};

    public double[] drives = {};

    /** The summary of its load: packed, and by itself for each compartment that has no lane. */
    public long load;

    public double[] unpacked;

    @SuppressWarnings("NullAway.Init") // Set when it is first settled.
    public PackedRoom room;

    public double overload;
    public int compactions;

    /** What its overload counts as, against that of other trips; 0 until a new trip has been given one. */
    public double weight;

    /** The waste types, as bits, that no later site takes off. */
    public long homeward;

    /** Whether its route has a site that leaves waste aboard, so that its load includes that of other trips. */
    public boolean carries;

    /** Whether its direction changes nothing but the moments of compacting. */
    public boolean isReversible;

    /** What has been credited for dropping it, once a removal has emptied it. */
    public double idle;

    /** Where visits were last taken out. */
    public int gap;

    public Figures figures = new Figures();

    /** Whether it has changed since its figures were worked out, and since the last commit. */
    public boolean isStale;

    public boolean isEdited;

    private final boolean timed;
    private final Committed committed;
    private boolean hasNewFigures;

    Trip(int id, Instance instance) {
        this.id = id;
        timed = instance.rules.timedByStop;
        unpacked = new double[instance.packed.unpacked.length];
        committed = new Committed(unpacked.length);
    }

    public int visits() {
        return legs - 1 - stations;
    }

    public int opener() {
        return places[0];
    }

    public int closer() {
        return places[legs];
    }

    /** Appends the places between its ends. */
    public void list(IntList into) {
        into.add(places, 1, legs);
    }

    /** Moves a position and all after it to another. */
    public void shift(int from, int to) {
        int count = legs - from;
        legs += to - from;
        if (legs >= places.length) {
            grow();
        }
        System.arraycopy(places, from, places, to, count + 1);
        System.arraycopy(lengths, from, lengths, to, count);
        if (timed) {
            System.arraycopy(stays, from, stays, to, count + 1);
            System.arraycopy(drives, from, drives, to, count);
        }
    }

    /** Figures to fill in, which leave the committed ones intact. */
    public Figures newFigures() {
        if (!hasNewFigures) {
            hasNewFigures = true;
            swapFigures();
            committed.room = room;
            committed.homeward = homeward;
            committed.isReversible = isReversible;
            committed.carries = carries;
        }
        figures.clear();
        return figures;
    }

    /** How many positions from its start are as they were at the last commit. */
    public int unchangedHead() {
        int differs = Arrays.mismatch(places, 0, legs + 1, committed.places, 0, committed.legs + 1);
        return !committed.isInUse ? 0 : differs < 0 ? legs + 1 : differs;
    }

    /** As {@link #unchangedHead}, from its end. */
    public int unchangedTail() {
        int count = 0;
        int most = committed.isInUse ? Math.min(legs, committed.legs) : -1;
        while (count <= most && places[legs - count] == committed.places[committed.legs - count]) {
            count++;
        }
        return count;
    }

    /** Its summary of overload at the last commit. */
    public double committedOverload() {
        return committed.isInUse ? committed.overload : 0;
    }

    void setLegs(int count) {
        legs = count;
        if (legs >= places.length) {
            grow();
        }
    }

    void save() {
        isEdited = true;
        Committed saved = committed;
        saved.isInUse = isInUse;
        if (!isInUse) {
            return;
        }
        System.arraycopy(places, 0, saved.places, 0, legs + 1);
        System.arraycopy(lengths, 0, saved.lengths, 0, legs);
        if (timed) {
            System.arraycopy(stays, 0, saved.stays, 0, legs + 1);
            System.arraycopy(drives, 0, saved.drives, 0, legs);
        }
        if (unpacked.length > 0) {
            System.arraycopy(unpacked, 0, saved.unpacked, 0, unpacked.length);
        }
        saved.legs = legs;
        saved.firstTank = firstTank;
        saved.weight = weight;
        saved.stations = stations;
        saved.load = load;
        saved.overload = overload;
        saved.compactions = compactions;
    }

    void commit() {
        isEdited = false;
        isStale = false;
        hasNewFigures = false;
        idle = 0;
    }

    void restore() {
        Committed saved = committed;
        isInUse = saved.isInUse;
        if (isInUse) {
            int[] dropped = places;
            places = saved.places;
            saved.places = dropped;
            float[] droppedLengths = lengths;
            lengths = saved.lengths;
            saved.lengths = droppedLengths;
            if (timed) {
                double[] times = stays;
                stays = saved.stays;
                saved.stays = times;
                times = drives;
                drives = saved.drives;
                saved.drives = times;
            }
            if (unpacked.length > 0) {
                System.arraycopy(saved.unpacked, 0, unpacked, 0, unpacked.length);
            }
            legs = saved.legs;
            firstTank = saved.firstTank;
            weight = saved.weight;
            stations = saved.stations;
            load = saved.load;
            overload = saved.overload;
            compactions = saved.compactions;
            if (hasNewFigures) {
                swapFigures();
                restoreTerms();
            }
        }
        commit();
    }

    private void swapFigures() {
        Figures other = committed.figures;
        committed.figures = figures;
        figures = other;
    }

    /** What only settling changes is put aside with the figures. */
    private void restoreTerms() {
        room = Objects.requireNonNull(committed.room);
        homeward = committed.homeward;
        isReversible = committed.isReversible;
        carries = committed.carries;
    }

    private void grow() {
        int size = 2 * legs + HEADROOM;
        places = Arrays.copyOf(places, size);
        lengths = Arrays.copyOf(lengths, size);
        stays = Arrays.copyOf(stays, timed ? size : 0);
        drives = Arrays.copyOf(drives, stays.length);
        committed.places = Arrays.copyOf(committed.places, size);
        committed.lengths = Arrays.copyOf(committed.lengths, size);
        committed.stays = Arrays.copyOf(committed.stays, stays.length);
        committed.drives = Arrays.copyOf(committed.drives, stays.length);
    }

    /** The trip as it was at the last commit, while it is edited. */
    private static final class Committed {
        final double[] unpacked;
        int[] places = {};
        float[] lengths = {};
        double[] stays = {};
        double[] drives = {};
        int legs;
        int stations;
        int firstTank;
        boolean isInUse;
        long load;
        double overload;
        int compactions;
        Figures figures = new Figures();

        @Nullable
        PackedRoom room;

        long homeward;
        boolean isReversible;
        boolean carries;
        double weight;

        Committed(int compartments) {
            unpacked = new double[compartments];
        }
    }
}
