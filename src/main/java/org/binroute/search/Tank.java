package org.binroute.search;

/** The books of the stretch between two refills. */
final class Tank {
    /** The points that are to be washed if the water lasts. */
    int washes;

    int mandatory;

    /** The mandatory washes that a tank of this size does not cover. */
    static int dry(int mandatory, int size) {
        return Math.max(0, mandatory - size);
    }

    /** The optional washes that a tank of this size does not cover. */
    static int skips(int washes, int mandatory, int size) {
        return Math.max(0, washes - Math.max(size, mandatory));
    }

    void copy(Tank other) {
        washes = other.washes;
        mandatory = other.mandatory;
    }
}
