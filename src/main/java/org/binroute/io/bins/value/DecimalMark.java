package org.binroute.io.bins.value;

/** What stands between the whole part of a number and its fraction. */
public enum DecimalMark {
    POINT,
    COMMA
}
