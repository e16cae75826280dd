package org.binroute.search.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.binroute.model.Break;
import org.binroute.model.Overtime;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.VehicleType;
import org.binroute.search.Parameters.Crews;

/**
 * Turns vehicle types into {@link Truck}s: on each day one for all types that differ only in name, and none for a count
 * of 0. A truck is a kind of its own where a lock names it, where moves are counted from its route, and where
 * crews or ownership tie the days together.
 */
final class Fleet {
    private final Instance instance;
    private final Roads roads;
    private final SideConstraints side;
    private final List<Truck> trucks = new ArrayList<>();

    /** By factor, shared so that crews of one speed can be told by their array. */
    private final Map<Double, double[]> serviceTimes = new HashMap<>();

    /** By type and number. */
    private final Map<List<Object>, Integer> crews = new HashMap<>();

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
                    int pooled = addNumbered(type, day);
                    left.add(
                            pooled == type.count()
                                    ? type
                                    : type.toBuilder().count(pooled).build());
                }
            }
            addAlike(left, day);
        }
        return trucks.toArray(new Truck[0]);
    }

    /** Whether the trucks of one day must be told from those of another. */
    static boolean keepsCrews(Problem problem) {
        boolean priced = problem.crewChangeCost() > 0;
        for (VehicleType type : problem.vehicleTypes()) {
            priced |= type.ownershipCost() > 0;
        }
        return priced && problem.week().length() > 1;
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

    /** Adds those of a type's trucks that are kinds of their own, and returns how many others it has. */
    private int addNumbered(VehicleType type, int day) {
        Map<Integer, Route> today = routesToday(type, day);
        BitSet named = instance.locks.namedTrucks(type);
        BitSet numbers = (BitSet) named.clone();
        for (int number : today.keySet()) {
            numbers.set(number);
        }
        boolean keepsCrews = keepsCrews(instance.problem);
        if (keepsCrews) {
            int enough = Math.max(
                    Crews.LEAST_NUMBERED, instance.calendar.planned / instance.calendar.days / Crews.LEAST_VISITS);
            numbers.set(1, 1 + Math.min(type.count(), Math.min(instance.points, enough)));
        }
        if (numbers.isEmpty()) {
            return type.count();
        }
        List<VehicleType> one = List.of(type.toBuilder().count(1).build());
        BitSet unfit = unfit(type, day);
        Truck twin = null;
        for (int number = numbers.nextSetBit(0); number >= 0; number = numbers.nextSetBit(number + 1)) {
            int crew = keepsCrews ? crews.computeIfAbsent(List.of(type.id(), number), key -> crews.size() + 1) : 0;
            boolean isPlain = keepsCrews && !named.get(number) && side.today() == null;
            Truck.Duty duty = new Truck.Duty(
                    trucks.size(),
                    day,
                    number,
                    crew,
                    isPlain ? twin : null,
                    today.get(number),
                    side.underWay().get(type.id()));
            add(one, duty, access(unfit, type, number, day));
            twin = isPlain ? trucks.get(duty.index()) : twin;
        }
        return keepsCrews ? 0 : Math.max(0, type.count() - numbers.cardinality());
    }

    /** By truck number, as far as the type has trucks. */
    private Map<Integer, Route> routesToday(VehicleType type, int day) {
        Map<Integer, Route> routes = new HashMap<>();
        Plan today = side.today();
        int[] numbers = today == null ? new int[0] : today.truckNumbers();
        for (int r = 0; today != null && r < numbers.length && routes.size() < type.count(); r++) {
            Route route = today.routes().get(r);
            if (route.vehicleType().equals(type.id())
                    && instance.problem.week().day(route.day()) == day
                    && (numbers[r] <= type.count() || !instance.problem.tellsTrucksApart())) {
                routes.putIfAbsent(numbers[r], route);
            }
        }
        return routes;
    }

    private void addAlike(List<VehicleType> types, int day) {
        List<List<VehicleType>> groups = new ArrayList<>();
        List<Truck.Access> access = new ArrayList<>();
        for (VehicleType type : types) {
            if (type.count() == 0) {
                continue;
            }
            Truck.Access own = access(unfit(type, day), type, 0, day);
            int group = 0;
            while (group < groups.size()
                    && !(areAlike(type, groups.get(group).get(0)) && own.isLike(access.get(group)))) {
                group++;
            }
            if (group == groups.size()) {
                groups.add(new ArrayList<>());
                access.add(own);
            }
            groups.get(group).add(type);
        }
        for (int group = 0; group < groups.size(); group++) {
            TruckState state = side.underWay().get(groups.get(group).get(0).id());
            add(groups.get(group), new Truck.Duty(trucks.size(), day, 0, 0, null, null, state), access.get(group));
        }
    }

    private void add(List<VehicleType> types, Truck.Duty duty, Truck.Access access) {
        trucks.add(new Truck(
                instance, types, duty, roads, access, serviceTimes(types.get(0).serviceTimeFactor())));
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

    private BitSet unfit(VehicleType type, int day) {
        BitSet unfit = new BitSet();
        for (int visit = 0; visit < instance.visits; visit++) {
            List<String> allowed =
                    ((Point) instance.places.place(visit)).allowedVehicleTypes().orElse(null);
            if (allowed != null && instance.calendar.day[visit] == day && !allowed.contains(type.id())) {
                unfit.set(visit);
            }
        }
        return unfit;
    }

    private Truck.Access access(BitSet unfit, VehicleType type, int number, int day) {
        BitSet kept = instance.locks.keptFrom(type, number, day);
        BitSet barred = kept.isEmpty() ? unfit : (BitSet) unfit.clone();
        for (int visit = 0; !kept.isEmpty() && visit < instance.visits; visit++) {
            if (instance.calendar.day[visit] == day && kept.get(instance.calendar.point[visit])) {
                barred.set(visit);
            }
        }
        BitSet unusual = new BitSet();
        for (int visit = 0; !side.usualCrews().isEmpty() && visit < instance.visits; visit++) {
            Set<String> usual =
                    side.usualCrews().get(instance.places.place(visit).id());
            unusual.set(visit, usual != null && !usual.contains(type.id()));
        }
        return new Truck.Access(unfit, barred, unusual);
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
            type.ownershipCost(),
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
