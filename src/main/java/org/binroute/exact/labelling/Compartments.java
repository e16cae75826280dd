package org.binroute.exact.labelling;

import org.binroute.exact.instance.Instance;
import org.binroute.model.VehicleType;

/**
 * Loads a truck. A compartment is compacted only when the next point would overflow it: no earlier moment leaves more
 * room. A load that has been compacted is written with a minus sign.
 */
public final class Compartments {
    static final int OVERFLOW = -1;

    private final double[][] waste;
    private final double[] capacity;
    private final double[] ratio;

    public Compartments(Instance instance) {
        VehicleType truck = instance.truck;
        waste = instance.points.stream().map(point -> point.waste()).toArray(double[][]::new);
        capacity = new double[instance.wasteTypes];
        ratio = new double[instance.wasteTypes];
        for (int type = 0; type < capacity.length; type++) {
            capacity[type] = truck.capacity(type) + Instance.TOLERANCE;
            ratio[type] = truck.compactionRatio(type);
        }
    }

    public static boolean isCompacted(double load) {
        return load < 0;
    }

    static boolean areEmpty(double[] loads) {
        for (double load : loads) {
            if (load != 0) {
                return false;
            }
        }
        return true;
    }

    /** Writes the loads after a point. Returns how many compactions at the point before it takes, or {@link #OVERFLOW}. */
    int load(double[] before, int point, double[] after) {
        int compactions = 0;
        for (int type = 0; type < before.length; type++) {
            boolean compacted = isCompacted(before[type]);
            double load = Math.abs(before[type]) + waste[point][type];
            if (load > capacity[type] && !compacted) {
                load = before[type] * ratio[type] + waste[point][type];
                compacted = true;
                compactions++;
            }
            if (load > capacity[type]) {
                return OVERFLOW;
            }
            after[type] = compacted ? -load : load;
        }
        return compactions;
    }

    /** How much of {@link Instance#tripCapacity} a load has used up. */
    public double used(double load, int type) {
        return isCompacted(load) ? capacity[type] * (1 - ratio[type]) - load : load;
    }
}
