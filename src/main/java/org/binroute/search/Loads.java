package org.binroute.search;

/**
 * Works out a trip's compactions and overload from its totals.
 *
 * <p>A compartment with total T above its capacity C is compacted at the last point where the load P still fits, and
 * then holds T - shrink * P. Taking P = C gives a lower bound in constant time; only the exact figure looks P up.
 */
final class Loads {
    /** The results of the last call. */
    int compactions;

    double overload;

    private final Instance instance;
    private final Nodes nodes;
    private final double[] amounts;
    private final double[] pointsPerAmount;

    Loads(Instance instance, Nodes nodes) {
        this.instance = instance;
        this.nodes = nodes;
        amounts = instance.amounts;
        pointsPerAmount = instance.pointsPerAmount;
    }

    /** Whether the trip ends at the depot although it must not bring waste there. */
    boolean isHomeward(Trip trip) {
        return instance.rules.unloads && trip.closer == trip.route.end;
    }

    /** The lower bound for the trip with {@code extra[at + k]} more in each compartment k. */
    void bound(Trip trip, double[] extra, int at) {
        Truck truck = trip.route.truck;
        double[] load = trip.load;
        int count = 0;
        double sum = 0;
        for (int k = 0; k < load.length; k++) {
            double over = load[k] + extra[at + k] - truck.capacity[k];
            if (over > 0) {
                count += truck.shrink[k] > 0 ? 1 : 0;
                over -= truck.shrink[k] * truck.capacity[k];
                sum += over > 0 ? over * pointsPerAmount[k] : 0;
            }
        }
        compactions = count;
        overload = sum;
    }

    void measure(Trip trip) {
        measure(trip, Nodes.NONE, Nodes.NONE);
        if (isHomeward(trip) && !trip.isEmpty()) {
            overload += Trip.COMES_HOME_LOADED;
        }
    }

    /** The exact figures for the trip with the point {@code guest} after the node {@code host}. */
    void measure(Trip trip, int guest, int host) {
        Truck truck = trip.route.truck;
        double[] load = trip.load;
        int count = 0;
        double sum = 0;
        for (int k = 0; k < load.length; k++) {
            double extra = guest == Nodes.NONE ? 0 : amounts[guest * load.length + k];
            double over = load[k] + extra - truck.capacity[k];
            if (over > 0) {
                if (truck.shrink[k] > 0) {
                    count++;
                    over -= truck.shrink[k] * lastFittingLoad(trip, k, extra, host);
                }
                sum += over > 0 ? over * pointsPerAmount[k] : 0;
            }
        }
        compactions = count;
        overload = sum;
    }

    /** Walks back from the trip's end, where the part that does not fit is short. */
    private double lastFittingLoad(Trip trip, int k, double extra, int host) {
        double capacity = trip.route.truck.capacity[k];
        double load = trip.load[k] + extra;
        for (int node = nodes.prev[trip.closer]; load > capacity; node = nodes.prev[node]) {
            if (node == host) {
                load -= extra;
            }
            if (node == trip.opener) {
                break;
            }
            if (node < instance.points && load > capacity) {
                load -= amounts[node * trip.load.length + k];
            }
        }
        return load;
    }
}
