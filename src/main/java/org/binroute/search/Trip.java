package org.binroute.search;

/** The books of the stretch between two unloadings. */
final class Trip {
    /** What bringing waste back to the depot counts as, in points of overload. */
    static final double COMES_HOME_LOADED = 100;

    /** A route's start, or a visit to a site. */
    final int opener;

    final double[] load;

    /** A visit to a site, or the route's end. */
    int closer;

    Route route;
    int points;
    int compactions;
    double overload;

    /** Whether the {@link TripIndex} is current for this trip. */
    boolean indexed;

    /** Whether the {@link Sketch} is, and with it the fields below. */
    boolean sketched;

    /** A number that no other state of any trip has had. */
    long version;

    /** As {@link PackedLoads} has them. */
    long packedLoad;

    long excess;

    Trip(int opener, int compartments, Route route) {
        this.opener = opener;
        this.route = route;
        load = new double[compartments];
    }

    void outdate() {
        indexed = false;
        sketched = false;
    }

    void copy(Trip other) {
        outdate();
        for (int k = 0; k < load.length; k++) {
            load[k] = other.load[k];
        }
        closer = other.closer;
        route = other.route;
        points = other.points;
        compactions = other.compactions;
        overload = other.overload;
    }

    /** Whether it brings no waste. It may still have points, whose bins are only washed. */
    boolean isEmpty() {
        for (double amount : load) {
            if (amount > Truck.SLACK / 1000) {
                return false;
            }
        }
        return true;
    }

    /** Adds ({@code sign} 1) or takes away ({@code sign} -1) a point's waste. */
    void count(double[] amounts, int point, int sign) {
        points += sign;
        for (int k = 0; k < load.length; k++) {
            // An empty trip is exactly empty, whatever rounding has left.
            load[k] = points == 0 ? 0 : load[k] + sign * amounts[point * load.length + k];
        }
    }
}
