package org.binroute.search.localsearch;

import org.binroute.network.Ruler;
import org.binroute.search.cost.Screen;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Proposal;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Operator;

/** Pairs a visit with each neighbour in a few ways, screens each from a handful of legs, and offers the promising. */
public abstract class Move extends Operator {
    final Neighbourhood around;
    public final Solution solution;
    public final Nodes nodes;
    public final Proposal proposal;
    public final Screen screen;
    public final Ruler ruler;

    public Move(String name, Neighbourhood around) {
        super(name);
        this.around = around;
        solution = around.solution;
        nodes = solution.nodes;
        proposal = around.proposal;
        screen = around.screen;
        ruler = solution.instance.ruler;
    }

    /** Offers every way of applying this move at the neighbourhood's visit. */
    public abstract void scan();

    /** Fills in the proposal for one way that {@link #scan} has offered. */
    public abstract void describe(int visit, int neighbour, int way);

    final void offerIfWithinReach(double change, int neighbour, int way) {
        if (change < around.reach) {
            around.offer(this, change, neighbour, way);
        }
    }

    /** Roughly, between two nodes. */
    public final float distance(int from, int to) {
        return ruler.between(nodes.place[from], nodes.place[to]);
    }
}
