package org.binroute.search.insert;

/** Where a visit could go, and what that would add to the value. */
final class Position {
    enum Kind {
        NOWHERE,
        LEG,
        NEW_TRIP,
        NEW_ROUTE
    }

    Kind kind = Kind.NOWHERE;
    double price;

    /** With the approach that suits the position. */
    int visit;

    /** The node that it follows, or for a new route the index of its truck. */
    int where;

    /** Only an offer below the budget will count. */
    void clear(double budget) {
        kind = Kind.NOWHERE;
        price = budget;
    }

    void offer(double added, Kind how, int placed, int at) {
        if (added < price) {
            price = added;
            kind = how;
            visit = placed;
            where = at;
        }
    }

    void copy(Position other) {
        clear(Double.POSITIVE_INFINITY);
        offer(
                other.kind == Kind.NOWHERE ? Double.POSITIVE_INFINITY : other.price,
                other.kind,
                other.visit,
                other.where);
    }
}
