package org.binroute.check;

import static org.binroute.check.Figures.exceeds;
import static org.binroute.check.Figures.show;

import java.util.List;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.VehicleType;

/** The waste and water aboard one truck, and the rules on them. */
final class Cargo {
    private final VehicleType truck;
    private final FaultLog log;
    private final List<String> wasteTypes;
    private final double[] density;
    private final boolean mustReturnEmpty;
    private final double[] load;
    private final double[] loadBeforeCompacting;
    private final double[] uncompacted;
    private final boolean[] compacted;
    private double collectedToday;
    private double water;

    Cargo(Problem problem, VehicleType truck, FaultLog log) {
        this.truck = truck;
        this.log = log;
        wasteTypes = problem.wasteTypes();
        density = problem.wasteDensity();
        mustReturnEmpty = !problem.separationSites().isEmpty();
        load = new double[wasteTypes.size()];
        loadBeforeCompacting = new double[load.length];
        uncompacted = new double[load.length];
        compacted = new boolean[load.length];
        water = truck.tank();
    }

    void collect(Point point, double[] waste) {
        for (int type = 0; type < load.length; type++) {
            load[type] += waste[type];
            loadBeforeCompacting[type] = load[type];
            uncompacted[type] += waste[type];
            collectedToday += waste[type];
            if (exceeds(load[type], truck.capacity(type))) {
                String what = wasteTypes.get(type) + " overflows at " + point.id() + ": the load is";
                log.addExcess(Rule.CAPACITY, what, load[type], truck.capacity(type));
            }
        }
        if (exceeds(weight(), truck.payload())) {
            log.addExcess(Rule.PAYLOAD, "the load at " + point.id() + " weighs", weight(), truck.payload());
        }
    }

    /** Returns whether there is such a compartment. */
    boolean compact(String wasteType, Point point) {
        int type = wasteTypes.indexOf(wasteType);
        if (type < 0) {
            log.add(Rule.UNKNOWN_NAME, "the problem has no waste type \"" + wasteType + "\" to compact");
            return false;
        }
        if (compacted[type]) {
            log.add(Rule.COMPACTION, wasteType + " is compacted again at " + point.id() + " before it is unloaded");
        }
        compacted[type] = true;
        load[type] *= truck.compactionRatio(type);
        return true;
    }

    void unload(SeparationSite site) {
        for (String wasteType : site.accepts().orElse(wasteTypes)) {
            int type = wasteTypes.indexOf(wasteType);
            load[type] = 0;
            uncompacted[type] = 0;
            compacted[type] = false;
        }
    }

    void wash(Point point, double needed) {
        if (exceeds(needed, water)) {
            log.add(
                    Rule.WATER,
                    needed - Math.max(0, water),
                    "washing " + point.id() + " takes " + show(needed) + " of water, but the tank holds "
                            + show(Math.max(0, water)));
        }
        water -= needed;
    }

    void refill() {
        water = truck.tank();
    }

    void checkEmpty() {
        for (int type = 0; mustReturnEmpty && type < load.length; type++) {
            if (load[type] > 0) {
                log.add(
                        Rule.RETURN_EMPTY,
                        load[type],
                        "returns to the depot with " + show(load[type]) + " of " + wasteTypes.get(type));
            }
        }
    }

    void checkDailyLoad() {
        if (exceeds(collectedToday, truck.maxDailyLoad())) {
            log.addExcess(Rule.MAX_DAILY_LOAD, "collects", collectedToday, truck.maxDailyLoad());
        }
    }

    double[] load() {
        return load.clone();
    }

    /** The loads just after the last point was collected. */
    double[] loadBeforeCompacting() {
        return loadBeforeCompacting.clone();
    }

    double weight() {
        double weight = 0;
        for (int type = 0; type < density.length; type++) {
            weight += uncompacted[type] * density[type];
        }
        return weight;
    }

    double water() {
        return water;
    }
}
