package org.binroute.search.cost.draft;

import org.binroute.network.Ruler;
import org.binroute.search.data.PackedRoom;
import org.binroute.search.solution.Route;

/** One trip as a row of places. Position 0 is its opener, position {@link #legs} its closer, and leg i leaves position i. */
public final class Draft {
    /** Copying and scanning a longer trip takes as long as shaking the solution itself. */
    public static final int MOST_LEGS = Ruler.MOST_SCANNED;

    public final int[] places;
    public int legs;
    public int opener;

    /** Whether this is a working copy, which the present attempt may change. */
    public final boolean isCopy;

    /** By leg, as the ruler has it. */
    final float[] lengths;

    /** By position, under windows: the earliest time to leave, and the latest to begin that adds no time warp. */
    final double[] ready;

    final double[] latest;

    @SuppressWarnings("NullAway.Init") // Set when it is read or copied.
    Route route;

    @SuppressWarnings("NullAway.Init")
    PackedRoom room;

    /** The truck's, which every candidate needs. */
    double drivingCost;

    boolean hasRefill;

    /** Whether its direction changes nothing but the moments of compacting. */
    boolean isReversible;

    long load;

    /** In mean points, and the trip's weight on it. */
    double overload;

    double weight;
    int compactions;
    double warp;

    /** Of a copy: what the attempt has added to its time. */
    double addedTime;

    Draft(int mostLegs, boolean timed, boolean isCopy) {
        this.isCopy = isCopy;
        places = new int[mostLegs + 1];
        lengths = new float[mostLegs];
        ready = new double[timed ? places.length : 0];
        latest = new double[ready.length];
    }

    /** Leaves out the times, which every change works out anew from those of the two ends. */
    void copy(Draft other) {
        legs = other.legs;
        opener = other.opener;
        route = other.route;
        room = other.room;
        drivingCost = other.drivingCost;
        hasRefill = other.hasRefill;
        isReversible = other.isReversible;
        load = other.load;
        overload = other.overload;
        weight = other.weight;
        compactions = other.compactions;
        warp = other.warp;
        addedTime = 0;
        System.arraycopy(other.places, 0, places, 0, legs + 1);
        System.arraycopy(other.lengths, 0, lengths, 0, legs);
    }

    /** Moves a position and all after it to another. */
    void shift(int from, int to) {
        System.arraycopy(places, from, places, to, legs + 1 - from);
        System.arraycopy(lengths, from, lengths, to, legs - from);
        legs += to - from;
    }

    void reverse() {
        for (int front = 0, back = legs; front < back; front++, back--) {
            int place = places[front];
            places[front] = places[back];
            places[back] = place;
        }
        for (int front = 0, back = legs - 1; front < back; front++, back--) {
            float length = lengths[front];
            lengths[front] = lengths[back];
            lengths[back] = length;
        }
    }
}
