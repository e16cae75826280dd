package org.binroute.search.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.binroute.model.Break;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.network.Network;

/** Turns vehicle types into {@link Truck}s: one for all types that differ only in name, none for a count of 0. */
final class Fleet {
    private Fleet() {}

    static Truck[] of(Problem problem, Network network, int compartments, double origin) {
        List<List<VehicleType>> groups = new ArrayList<>();
        List<boolean[]> access = new ArrayList<>();
        for (VehicleType type : problem.vehicleTypes()) {
            if (type.count() == 0) {
                continue;
            }
            boolean[] barred = barredPoints(type, network);
            int group = 0;
            while (group < groups.size()
                    && !(areAlike(type, groups.get(group).get(0)) && Arrays.equals(barred, access.get(group)))) {
                group++;
            }
            if (group == groups.size()) {
                groups.add(new ArrayList<>());
                access.add(barred);
            }
            groups.get(group).add(type);
        }
        Truck[] trucks = new Truck[groups.size()];
        for (int i = 0; i < trucks.length; i++) {
            trucks[i] = new Truck(problem, groups.get(i), i, network, access.get(i), compartments, origin);
        }
        return trucks;
    }

    private static boolean[] barredPoints(VehicleType type, Network network) {
        boolean[] barred = new boolean[network.points];
        for (int point = 0; point < barred.length; point++) {
            List<String> allowed =
                    ((Point) network.place(point)).allowedVehicleTypes().orElse(null);
            barred[point] = allowed != null && !allowed.contains(type.id());
        }
        return barred;
    }

    private static boolean areAlike(VehicleType one, VehicleType other) {
        return one.depot().equals(other.depot())
                && Arrays.equals(figures(one), figures(other))
                && Arrays.equals(one.capacity(), other.capacity())
                && Arrays.equals(one.compactionRatio(), other.compactionRatio())
                && Arrays.equals(breakTimes(one), breakTimes(other));
    }

    private static double[] figures(VehicleType type) {
        return new double[] {
            type.compactionCost(),
            type.compactionTime(),
            type.tank(),
            type.maxDuration(),
            type.costPerDistance(),
            type.costPerTime(),
            type.fixedCost(),
            type.shift().open(),
            type.shift().close(),
            type.payload(),
            type.maxPoints(),
            type.maxDailyLoad()
        };
    }

    /** A record's own {@code equals} would link method handles, which takes a short solve's time. */
    private static double[] breakTimes(VehicleType type) {
        double[] times = new double[3 * type.breaks().size()];
        int at = 0;
        for (Break rest : type.breaks()) {
            times[at++] = rest.start().open();
            times[at++] = rest.start().close();
            times[at++] = rest.duration();
        }
        return times;
    }
}
