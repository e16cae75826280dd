package org.binroute.search;

/**
 * A local search move. It pairs a point with each neighbour in a few ways, estimates each from a handful of legs, and
 * describes the promising ones as an {@link Edit}, which has the exact price.
 */
abstract class Move extends Operator {
    final Edit edit;
    final Prospect prospect;

    Move(Workbench bench, Prospect prospect, String name) {
        super(bench, name);
        this.prospect = prospect;
        edit = prospect.edit;
    }

    /** Offers the prospect every way of applying this move at its point. */
    abstract void scan();

    /** Fills in the edit for one way that {@link #scan} has offered. */
    abstract void describe(int point, int neighbour, int way);
}
