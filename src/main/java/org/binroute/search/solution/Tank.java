package org.binroute.search.solution;

/** The stretch between two refills. The solution keeps the first fields, and the cost evaluator the rest. */
public final class Tank {
    /** The visits that are to be washed if the water lasts. */
    public int washes;

    public int mandatory;

    /** The washes that its water covers. */
    public int size;

    /** The optional and the mandatory washes that the water does not cover. */
    public int skips;

    public int dry;

    public void copy(Tank other) {
        washes = other.washes;
        mandatory = other.mandatory;
        size = other.size;
        skips = other.skips;
        dry = other.dry;
    }
}
