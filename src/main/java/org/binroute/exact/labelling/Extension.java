package org.binroute.exact.labelling;

import java.util.function.Consumer;

/** The steps by which a partial plan grows. */
public interface Extension {
    /** How many loads its labels carry. */
    int compartments();

    /** Hands over each successor in a reused object. It may leave out those that cannot end below the cutoff. */
    void extend(Label label, double cutoff, Consumer<Label> successors);
}
