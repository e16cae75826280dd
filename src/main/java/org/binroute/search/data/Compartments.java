package org.binroute.search.data;

import org.binroute.model.VehicleType;
import org.jspecify.annotations.Nullable;

/** What a truck can load on one trip. Where weight counts, it is one more compartment after the waste types. */
public final class Compartments {
    public final double[] capacity;

    /** The share of a load that compacting frees. */
    public final double[] shrink;

    /** The most that a compartment could take, with the best of compactions. */
    public final double[] ceiling;

    /** So many of the trip's first visits are in the past, so nothing can be compacted there. */
    public final int pastVisits;

    Compartments(VehicleType type, Demand demand, @Nullable TruckState state) {
        capacity = new double[demand.compartments];
        shrink = new double[capacity.length];
        ceiling = new double[capacity.length];
        for (int k = 0; k < capacity.length; k++) {
            boolean isWeight = k == demand.wasteTypes;
            boolean isCompacted = !isWeight && state != null && state.isCompacted(k);
            double freed = !isWeight && state != null ? state.freed(k) : 0;
            capacity[k] = (isWeight ? type.payload() : type.capacity(k)) + freed + Truck.SLACK;
            shrink[k] = isWeight || isCompacted ? 0 : 1 - type.compactionRatio(k);
            ceiling[k] = capacity[k] * (1 + shrink[k]);
        }
        pastVisits = state == null ? 0 : 1;
    }
}
