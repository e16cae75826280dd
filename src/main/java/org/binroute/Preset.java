package org.binroute;

/** Which parts the search loop is given. */
public enum Preset {
    /** The strongest parts that we have measured. */
    DEFAULT,
    /** Section 4 of Masmoudi, Baldacci, Mancini and Kuo (2024). */
    PAPER
}
