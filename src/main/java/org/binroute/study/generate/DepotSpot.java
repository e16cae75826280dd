package org.binroute.study.generate;

/** Where in the square the depot lies. */
public enum DepotSpot {
    CENTRE,
    CORNER,
    RANDOM
}
