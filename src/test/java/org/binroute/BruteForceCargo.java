package org.binroute;

import java.util.Arrays;
import java.util.List;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.VehicleType;

/** The waste aboard a truck of the brute force. A compartment has been compacted when its load is below its amount. */
final class BruteForceCargo {
    private final double[] load;
    private final double[] amount;

    BruteForceCargo(int wasteTypes) {
        this(new double[wasteTypes], new double[wasteTypes]);
    }

    private BruteForceCargo(double[] load, double[] amount) {
        this.load = load.clone();
        this.amount = amount.clone();
    }

    BruteForceCargo collect(Point point) {
        BruteForceCargo next = new BruteForceCargo(load, amount);
        for (int type = 0; type < load.length; type++) {
            next.load[type] += point.waste(type);
            next.amount[type] += point.waste(type);
        }
        return next;
    }

    boolean fits(VehicleType truck, double[] density) {
        double weight = 0;
        for (int type = 0; type < load.length; type++) {
            if (load[type] > truck.capacity(type)) {
                return false;
            }
            weight += density.length == 0 ? 0 : amount[type] * density[type];
        }
        return weight <= truck.payload();
    }

    /** The compartments in which compacting is allowed and gains room, one bit each. */
    int compactable(VehicleType truck) {
        int set = 0;
        for (int type = 0; type < load.length; type++) {
            set |= !isCompacted(type) && load[type] > 0 && truck.compactionRatio(type) < 1 ? 1 << type : 0;
        }
        return set;
    }

    BruteForceCargo compact(int set, VehicleType truck) {
        BruteForceCargo next = new BruteForceCargo(load, amount);
        for (int type = 0; type < load.length; type++) {
            next.load[type] *= (set >> type & 1) == 1 ? truck.compactionRatio(type) : 1;
        }
        return next;
    }

    BruteForceCargo unload(SeparationSite site, Problem problem) {
        BruteForceCargo next = new BruteForceCargo(load, amount);
        List<String> types = problem.wasteTypes();
        for (String accepted : site.accepts().orElse(types)) {
            next.load[types.indexOf(accepted)] = 0;
            next.amount[types.indexOf(accepted)] = 0;
        }
        return next;
    }

    boolean isEmpty() {
        return Arrays.stream(load).allMatch(each -> each == 0);
    }

    boolean isNoWorseThan(BruteForceCargo other) {
        for (int type = 0; type < load.length; type++) {
            if (load[type] > other.load[type]
                    || amount[type] > other.amount[type]
                    || (isCompacted(type) && !other.isCompacted(type))) {
                return false;
            }
        }
        return true;
    }

    private boolean isCompacted(int type) {
        return load[type] < amount[type];
    }
}
