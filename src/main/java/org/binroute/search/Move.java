package org.binroute.search;

import org.binroute.network.Ruler;

/**
 * A local search move. It pairs a point with each neighbour in a few ways, estimates each from a handful of legs, and
 * describes the promising ones as an {@link Edit}, which has the exact price.
 */
abstract class Move extends Operator {
    final Edit edit;
    final Prospect prospect;
    final Sketch sketch;
    final Ruler ruler;

    Move(Workbench bench, Prospect prospect, String name) {
        super(bench, name);
        this.prospect = prospect;
        edit = prospect.edit;
        sketch = prospect.sketch;
        ruler = bench.instance.network.ruler;
    }

    /** Offers the prospect every way of applying this move at its point. */
    abstract void scan();

    /** Fills in the edit for one way that {@link #scan} has offered. */
    abstract void describe(int point, int neighbour, int way);

    final void offerIfWithinReach(double estimate, int neighbour, int way) {
        if (estimate < prospect.reach) {
            prospect.offer(this, neighbour, way);
        }
    }

    /** Roughly, between two nodes. */
    final float distance(int from, int to) {
        return ruler.between(nodes.place[from], nodes.place[to]);
    }
}
