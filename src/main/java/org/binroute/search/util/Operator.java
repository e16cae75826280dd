package org.binroute.search.util;

/** A part of the search that changes the solution, and whose earnings are counted. */
public abstract class Operator {
    public final Tally.Earnings earnings;

    protected Operator(String name) {
        earnings = new Tally.Earnings(name);
    }
}
