package org.binroute.search;

/** The numbers of the paper preset. The first three are the paper's own. */
public interface PaperParameters {
    // The first temperature is this share of the first cost over ln 2, and is cooled by the second.
    double FIRST_RISE = 0.05;
    double COOLING = 0.99975;
    int MOST_IDLE_ROUNDS = 10;

    // A shake has failed after so many draws for each point, and at least the second.
    double PATIENCE_A_POINT = 0.5;
    int LEAST_PATIENCE = 25;

    // Swaps drawn to find one that adds no overload, and unserved points that N2 tries first.
    int SWAP_TRIES = 20;
    int MOST_RETRIED = 16;

    // The most points that the repair moves off one late route.
    int MOST_MOVED_FOR_TIME = 3;
}
