package org.binroute.search.parts;

/** A part as it is lent to an island, with what lies beyond it. */
public final class Loan {
    final Part part;
    final Border border;

    Loan(Part part, Border border) {
        this.part = part;
        this.border = border;
    }
}
