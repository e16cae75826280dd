package org.binroute.islands;

/** Where elites go. In each epoch all islands send the same number of places onward, so each receives exactly one. */
enum Topology {
    NONE,
    RING,
    /** The stride doubles from epoch to epoch, so news reaches all islands in a logarithmic number of epochs. */
    SHUFFLE;

    /** For two islands or more. */
    int stride(long epoch, int islands) {
        int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(islands - 1);
        return this == SHUFFLE ? 1 << (epoch % doublings) : 1;
    }
}
