package org.binroute.exact;

/** A partial plan, as far as its future depends on it. One object is refilled many times; {@link Labels} stores them. */
final class Label {
    /** The points served, and those given up at the start. */
    long visited;

    int node;
    double cost;
    /** Since this route left the depot. */
    double time;

    int washesLeft;
    int skipsLeft;
    /** Not counting a truck that is under way. */
    int trucksLeft;
    /** How it came from its parent, in the terms of the {@link Moves} that made it. */
    int move;
    /** As {@link Compartments} writes them; none in a search by whole trips. */
    final double[] loads;

    Label(int compartments) {
        loads = new double[compartments];
    }

    /** An empty truck at a hub, with all allowances unused. */
    static Label fresh(Instance instance, int hub, int compartments) {
        Label label = new Label(compartments);
        label.node = hub;
        label.washesLeft = instance.water.initial();
        label.skipsLeft = instance.skips.initial();
        label.trucksLeft = instance.trucks.initial();
        return label;
    }
}
