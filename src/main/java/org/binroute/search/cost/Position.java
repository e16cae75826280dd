package org.binroute.search.cost;

/** Where a visit could go, and what that would add to the value. */
public final class Position {
    public enum Kind {
        NOWHERE,
        LEG,
        NEW_TRIP,
        NEW_ROUTE
    }

    public Kind kind = Kind.NOWHERE;

    /** The budget, while there is no position. */
    public double price;

    /** With the approach that suits the position. */
    public int visit;

    /** The id of the trip that it goes on or before, or for a new route the index of its truck. */
    public int where;

    int leg;

    /** The summaries of its trip and route, with it. */
    double overload;

    int compactions;
    double duration;
    double late;

    /** Only an offer below the budget will count. */
    public void clear(double budget) {
        kind = Kind.NOWHERE;
        price = budget;
    }

    public void copy(Position other) {
        take(other.kind, other.price, other.visit, other.where);
        leg = other.leg;
        overload = other.overload;
        compactions = other.compactions;
        duration = other.duration;
        late = other.late;
    }

    void take(Kind how, double added, int placed, int at) {
        kind = how;
        price = added;
        visit = placed;
        where = at;
    }
}
