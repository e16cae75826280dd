package org.binroute.exact.instance;

/** Why the work on a proof ended. */
public enum Ending {
    OPTIMAL,
    OUT_OF_TIME,
    OUT_OF_MEMORY,
    TOO_LARGE,
    CANCELLED
}
