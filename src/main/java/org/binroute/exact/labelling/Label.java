package org.binroute.exact.labelling;

import org.binroute.exact.instance.Instance;

/** A partial plan, as far as its future depends on it. One object is refilled many times; {@link LabelPool} stores them. */
public final class Label {
    /** The points served, and those given up at the start. */
    public long visited;

    public int node;
    public double cost;
    /** Since this route left the depot. */
    public double time;

    public int washesLeft;
    public int skipsLeft;
    /** Not counting a truck that is under way. */
    public int trucksLeft;
    /** How it came from its parent, in the terms of the {@link Extension} that made it. */
    int move;
    /** As {@link Compartments} writes them; none in a search by whole trips. */
    public final double[] loads;

    public Label(int compartments) {
        loads = new double[compartments];
    }

    /** An empty truck at a hub, with all resources unused. */
    public static Label fresh(Instance instance, int hub, int compartments) {
        Label label = new Label(compartments);
        label.node = hub;
        label.washesLeft = instance.water.initial();
        label.skipsLeft = instance.skips.initial();
        label.trucksLeft = instance.trucks.initial();
        return label;
    }
}
