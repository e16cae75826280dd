package org.binroute.search;

/** Fits the services of the routes that an iteration has touched to their new points. */
interface Repair {
    /** May stop early once the value cannot come out below {@code limit}. */
    void run(double limit);
}
