package org.binroute.search.solution;

import org.binroute.search.data.Compartments;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;

/** The stretch between two sites. The solution keeps the first fields, and the cost evaluator the rest. */
public final class Trip {
    /** A route's start, or a stop at a site. */
    public final int opener;

    /** A stop at a site, or the route's end. */
    public int closer;

    public Route route;
    public Compartments compartments;
    public int visits;
    public final double[] load;

    /** What its overload counts as, against that of other trips; 0 until a new trip has been given one. */
    public double weight;

    public int compactions;
    public double overload;

    /** The waste types, as bits, that no later site takes off. */
    public long homeward;

    /** By compartment: what shares it with this trip's load. Empty unless some site is selective. */
    public final double[] carried;

    /** Whether the running sums of the estimate tier are current, and those of the screen with the fields below. */
    public boolean summed;

    public boolean screened;

    /** A number that no other state of any trip has had. */
    public long version;

    /** As {@link PackedLoads} has them. */
    public long packedLoad;

    public long excess;

    public Trip(int opener, Instance instance, Route route) {
        this.opener = opener;
        this.route = route;
        compartments = route.compartmentsAfter(opener);
        load = new double[instance.demand.compartments];
        carried = new double[instance.rules.selective ? load.length : 0];
    }

    /** Whether it brings no waste. It may still have visits, whose bins are only washed. */
    public boolean isEmpty() {
        for (double amount : load) {
            if (amount > Truck.SLACK / 1000) {
                return false;
            }
        }
        return true;
    }

    public void outdate() {
        summed = false;
        screened = false;
    }

    public void copy(Trip other) {
        outdate();
        for (int k = 0; k < load.length; k++) {
            load[k] = other.load[k];
        }
        for (int k = 0; k < carried.length; k++) {
            carried[k] = other.carried[k];
        }
        closer = other.closer;
        route = other.route;
        compartments = other.compartments;
        visits = other.visits;
        compactions = other.compactions;
        overload = other.overload;
        weight = other.weight;
        homeward = other.homeward;
    }

    /** Adds ({@code sign} 1) or takes away ({@code sign} -1) a visit's waste. */
    public void count(double[] amounts, int visit, int sign) {
        visits += sign;
        for (int k = 0; k < load.length; k++) {
            // An empty trip is exactly empty, whatever rounding has left.
            load[k] = visits == 0 ? 0 : load[k] + sign * amounts[visit * load.length + k];
        }
    }
}
