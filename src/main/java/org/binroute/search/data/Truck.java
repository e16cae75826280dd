package org.binroute.search.data;

import java.util.Arrays;
import java.util.List;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;
import org.binroute.network.Network;

/** A kind of truck: the vehicle types that differ only in name. */
public final class Truck {
    /** How far a limit may be passed: room for rounding, and a tenth of what the checker allows. */
    public static final double SLACK = 1e-7;

    private static final int ENDLESS_WASHES = 1 << 24;

    public final int index;
    public final List<VehicleType> types;
    public final int depot;
    public final int count;

    /** By compartment. */
    public final double[] capacity;

    /** The share of a load that compacting frees. */
    public final double[] shrink;

    /** The most that a compartment could take in one trip, with the best of compactions. */
    public final double[] ceiling;

    public final boolean compacts;
    public final double compactionTime;

    /** The washes in a tank. */
    public final int washes;

    public final double fixedCost;
    public final double perDistance;
    public final double perTime;
    public final double compactionCost;

    /** What one more unit of distance costs, with the wages for its time. Screens compare distances at this rate. */
    public final double drivingCost;

    /** Its shift. */
    public final double opens;

    public final double closes;

    /** The shorter of its duration limit and its shift. */
    public final double longestDay;

    /** Whether anything but the clock depends on how long the truck is out. */
    public final boolean mindsDuration;

    public final Breaks breaks;
    public final int maxPoints;
    public final double maxDailyLoad;
    public final boolean hasDailyLimits;
    public final boolean isRestricted;
    private final boolean[] barred;

    public Truck(
            Problem problem,
            List<VehicleType> types,
            int index,
            Network network,
            boolean[] barred,
            int compartments,
            double origin) {
        this.types = List.copyOf(types);
        this.index = index;
        depot = network.indexOf(types.get(0).depot());
        this.barred = barred;
        long all = 0;
        for (VehicleType each : types) {
            all += each.count();
        }
        count = (int) Math.min(all, barred.length);
        isRestricted = !Arrays.equals(barred, new boolean[barred.length]);

        VehicleType type = types.get(0);
        capacity = new double[compartments];
        shrink = new double[compartments];
        ceiling = new double[compartments];
        for (int k = 0; k < compartments; k++) {
            boolean isWeight = k == problem.wasteTypes().size();
            capacity[k] = (isWeight ? type.payload() : type.capacity(k)) + SLACK;
            shrink[k] = isWeight ? 0 : 1 - type.compactionRatio(k);
            ceiling[k] = capacity[k] * (1 + shrink[k]);
        }
        compacts = !Arrays.equals(shrink, new double[compartments]);
        compactionTime = type.compactionTime();
        Washing washing = problem.washing().orElse(null);
        washes = washing == null || washing.waterPerWash() <= 0
                ? ENDLESS_WASHES
                : (int) Math.min(ENDLESS_WASHES, (type.tank() + SLACK) / washing.waterPerWash());

        fixedCost = type.fixedCost();
        perDistance = type.costPerDistance();
        perTime = type.costPerTime();
        compactionCost = type.compactionCost();
        drivingCost = perDistance + perTime * network.pace();

        opens = type.shift().open() - origin;
        closes = type.shift().close() - origin + SLACK;
        double shift = type.shift().close() - type.shift().open();
        longestDay = Math.min(type.maxDuration(), shift) + SLACK;
        mindsDuration = perTime > 0 || type.maxDuration() < shift;
        breaks = new Breaks(type, origin);
        maxPoints = type.maxPoints();
        maxDailyLoad = type.maxDailyLoad() + SLACK;
        hasDailyLimits = maxPoints < barred.length || Double.isFinite(maxDailyLoad);
    }

    /** The vehicle type of the route with this number, from 0, among those of this kind. */
    public VehicleType type(int route) {
        int type = 0;
        for (int left = route; left >= types.get(type).count(); type++) {
            left -= types.get(type).count();
        }
        return types.get(type);
    }

    public boolean isCalled(String id) {
        for (VehicleType type : types) {
            if (type.id().equals(id)) {
                return true;
            }
        }
        return false;
    }

    public boolean isBarredFrom(int point) {
        return barred[point];
    }
}
