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

    /** By leg, as the ruler has it. */
    final float[] lengths;

    /** By position, under windows: the earliest time to leave, and the latest to begin that adds no time warp. */
    final double[] ready;

    final double[] latest;

    @SuppressWarnings("NullAway.Init") // Set when it is read or copied.
    Route route;

    @SuppressWarnings("NullAway.Init")
    PackedRoom room;

    long load;

    /** In mean points, and the trip's weight on it. */
    double overload;

    double weight;
    int compactions;
    double warp;

    /** Whether this is a working copy, rather than the trip as the solution has it. */
    final boolean isCopy;

    Draft(int mostLegs, boolean timed, boolean isCopy) {
        this.isCopy = isCopy;
        places = new int[mostLegs + 1];
        lengths = new float[mostLegs];
        ready = new double[timed ? places.length : 0];
        latest = new double[ready.length];
    }

    public boolean isCopy() {
        return isCopy;
    }

    /** The position of a visit that is on the trip. */
    public int positionOf(int visit) {
        int position = 1;
        while (places[position] != visit) {
            position++;
        }
        return position;
    }

    /** Leaves out the times, which every change works out anew from those of the two ends. */
    void copy(Draft other) {
        legs = other.legs;
        opener = other.opener;
        route = other.route;
        room = other.room;
        load = other.load;
        overload = other.overload;
        weight = other.weight;
        compactions = other.compactions;
        warp = other.warp;
        System.arraycopy(other.places, 0, places, 0, legs + 1);
        System.arraycopy(other.lengths, 0, lengths, 0, legs);
    }

    /** Moves a position and all after it to another. */
    void shift(int from, int to) {
        System.arraycopy(places, from, places, to, legs + 1 - from);
        System.arraycopy(lengths, from, lengths, to, legs - from);
        legs += to - from;
    }
}
