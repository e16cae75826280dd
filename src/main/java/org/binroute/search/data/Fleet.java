package org.binroute.search.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.binroute.model.Break;
import org.binroute.model.Overtime;
import org.binroute.model.Point;
import org.binroute.model.Route;
import org.binroute.model.VehicleType;
import org.jspecify.annotations.Nullable;

/**
 * Turns vehicle types into {@link Truck}s: on each day one for all types that differ only in name, and none for a count
 * of 0. Where moves are limited, each of today's routes has a truck of its own, in today's order.
 */
final class Fleet {
    private final Instance instance;
    private final Roads roads;
    private final SideConstraints side;
    private final List<Truck> trucks = new ArrayList<>();

    /** By factor, shared so that crews of one speed can be told by their array. */
    private final Map<Double, double[]> serviceTimes = new HashMap<>();

    /** The instance is still being built, and has all but its trucks. */
    Fleet(Instance instance, Roads roads, SideConstraints side) {
        this.instance = instance;
        this.roads = roads;
        this.side = side;
    }

    Truck[] trucks() {
        for (int day = 0; day < instance.calendar.days; day++) {
            List<VehicleType> left = new ArrayList<>();
            for (VehicleType type : instance.problem.vehicleTypes()) {
                if (type.count() > 0 && (instance.problem.week().workingDays(type) >>> day & 1) != 0) {
                    left.add(type);
                }
            }
            for (Route route :
                    side.today() == null ? List.<Route>of() : side.today().routes()) {
                if (instance.problem.week().day(route.day()) == day) {
                    reserve(route, left, day);
                }
            }
            addAlike(left, day);
        }
        return trucks.toArray(new Truck[0]);
    }

    static Truck[][] byDay(Truck[] trucks, int days) {
        Truck[][] byDay = new Truck[days][];
        for (int day = 0, first = 0; day < days; day++) {
            int end = first;
            while (end < trucks.length && trucks[end].day == day) {
                end++;
            }
            byDay[day] = Arrays.copyOfRange(trucks, first, end);
            first = end;
        }
        return byDay;
    }

    private void reserve(Route route, List<VehicleType> left, int day) {
        for (int i = 0; i < left.size(); i++) {
            VehicleType type = left.get(i);
            if (type.id().equals(route.vehicleType()) && type.count() > 0) {
                add(List.of(type.toBuilder().count(1).build()), day, barred(type, day), route);
                left.set(i, type.toBuilder().count(type.count() - 1).build());
            }
        }
    }

    private void addAlike(List<VehicleType> types, int day) {
        List<List<VehicleType>> groups = new ArrayList<>();
        List<boolean[]> access = new ArrayList<>();
        for (VehicleType type : types) {
            if (type.count() == 0) {
                continue;
            }
            boolean[] barred = barred(type, day);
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
        for (int group = 0; group < groups.size(); group++) {
            add(groups.get(group), day, access.get(group), null);
        }
    }

    private void add(List<VehicleType> types, int day, boolean[] barred, @Nullable Route today) {
        VehicleType type = types.get(0);
        Truck.Duty duty =
                new Truck.Duty(trucks.size(), day, today, side.underWay().get(type.id()));
        trucks.add(new Truck(instance, types, duty, roads, barred, serviceTimes(type.serviceTimeFactor())));
    }

    private double[] serviceTimes(double factor) {
        double[] times = serviceTimes.get(factor);
        if (times == null) {
            times = instance.serviceTime.clone();
            for (int visit = 0; visit < instance.visits; visit++) {
                // A truck's past has taken the time that it has taken.
                times[visit] *=
                        side.underWay().containsKey(instance.places.place(visit).id()) ? 1 : factor;
            }
            serviceTimes.put(factor, times);
        }
        return times;
    }

    private boolean[] barred(VehicleType type, int day) {
        boolean[] barred = new boolean[instance.visits];
        for (int visit = 0; visit < barred.length; visit++) {
            List<String> allowed =
                    ((Point) instance.places.place(visit)).allowedVehicleTypes().orElse(null);
            barred[visit] = allowed != null && instance.calendar.day[visit] == day && !allowed.contains(type.id());
        }
        return barred;
    }

    private static boolean areAlike(VehicleType one, VehicleType other) {
        return one.depot().equals(other.depot())
                && one.endDepot().equals(other.endDepot())
                && one.openEnd() == other.openEnd()
                && one.profile().equals(other.profile())
                && Arrays.equals(figures(one), figures(other))
                && Arrays.equals(one.capacity(), other.capacity())
                && Arrays.equals(one.compactionRatio(), other.compactionRatio())
                && Arrays.equals(breakTimes(one), breakTimes(other));
    }

    private static double[] figures(VehicleType type) {
        Overtime overtime = type.overtime().orElse(Truck.NO_OVERTIME);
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
            type.maxDailyLoad(),
            type.maxDistance(),
            type.speedFactor(),
            type.serviceTimeFactor(),
            overtime.after(),
            overtime.costPerTime()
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
