package org.binroute.study.compare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.binroute.io.text.Durations;
import org.binroute.io.text.Spelling;
import org.binroute.model.InputException;
import org.binroute.model.Limits;
import org.binroute.model.Lock;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;

/** Changes to the vehicle types. A value holds for all of them, or, as in {@code -1@large/+2@small}, for those named. */
final class TruckChanges {
    private static final String UNLIMITED = "unlimited";

    private TruckChanges() {}

    static Problem compactor(Problem problem, String text) {
        if (text.equals("none")
                && problem.vehicleTypes().stream().allMatch(type -> type.compactionRatio().length == 0)) {
            throw new InputException("no truck has a compactor");
        }
        return forEachType(problem, text, (type, value) -> {
            if (value.equals("none")) {
                return type.toBuilder().compactionRatio();
            }
            double[] given = Values.isNumber(value)
                    ? new double[] {Values.number(value), type.compactionCost(), type.compactionTime()}
                    : Values.numbers(value, "none, RATIO or RATIO:COST:TIME");
            double[] ratios = new double[problem.wasteTypes().size()];
            Arrays.fill(ratios, given[0]);
            return type.toBuilder()
                    .compactionRatio(ratios)
                    .compactionCost(given[1])
                    .compactionTime(given[2]);
        });
    }

    /** Changes every compartment that a truck has; one of size 0 is one that it lacks. */
    static Problem capacity(Problem problem, String text) {
        return forEachType(
                problem,
                text,
                (type, value) -> type.toBuilder()
                        .capacity(Arrays.stream(type.capacity())
                                .map(size -> size == 0 ? 0 : Values.amount(value, size, Values::number))
                                .toArray()));
    }

    static Problem tank(Problem problem, String text) {
        WashingChanges.washingOf(problem);
        return forEachType(
                problem,
                text,
                (type, value) -> type.toBuilder().tank(Values.amount(value, type.tank(), Values::number)));
    }

    static Problem fleet(Problem problem, String text, Consumer<String> warnings) {
        List<VehicleType> types = types(problem, text, (type, value) -> withCount(type, count(type, value)));
        if (types.stream().allMatch(type -> type.count() == 0)) {
            throw new InputException("no truck would be left");
        }
        List<Lock> locks = new ArrayList<>(problem.locks());
        types.replaceAll(type -> keepingLockedTrucks(type, locks));
        if (locks.size() < problem.locks().size()) {
            warnings.accept("fleet " + text + " leaves too few trucks for the locks, so "
                    + (problem.locks().size() - locks.size()) + " of them are lifted");
        }
        return problem.toBuilder().vehicleTypes(types).locks(locks).build();
    }

    /** A locked truck beyond the count takes the number of a free one. Failing that, its locks are removed. */
    private static VehicleType keepingLockedTrucks(VehicleType type, List<Lock> locks) {

        Predicate<Lock> isOwn = lock -> type.id().equals(lock.vehicleType());
        List<Integer> trucks = locks.stream()
                .filter(isOwn)
                .map(Lock::truck)
                .distinct()
                .sorted()
                .toList();
        List<String> names = new ArrayList<>(type.names());
        int free = type.count();
        for (int truck : trucks) {
            while (truck > type.count() && free > 0 && trucks.contains(free)) {
                free--;
            }
            if (truck > type.count() && free > 0) {
                int number = free--;
                locks.replaceAll(
                        lock -> isOwn.test(lock) && lock.truck() == truck ? lock.withTruck(type.id(), number) : lock);
                if (!names.isEmpty()) {
                    Collections.swap(names, truck - 1, number - 1);
                }
            }
        }
        locks.removeIf(isOwn.and(lock -> Math.max(1, lock.truck()) > type.count()));
        return type.toBuilder().names(names).build();
    }

    /** Sets the longest working day, and moves the latest return on where that would cut it short. */
    static Problem shift(Problem problem, String text) {
        return forEachType(problem, text, (type, value) -> {
            TimeWindow hours = type.shift();
            double current = Math.min(type.maxDuration(), hours.close() - hours.open());
            double length = value.equals(UNLIMITED)
                    ? Double.POSITIVE_INFINITY
                    : Values.amount(value, current, time -> inUnitsOf(problem, time));
            return type.toBuilder()
                    .maxDuration(length)
                    .shift(new TimeWindow(hours.open(), Math.max(hours.close(), hours.open() + length)));
        });
    }

    /** A type that lacks the number is left as it is, unless the value names it or no type has the number. */
    static Problem number(Problem problem, TruckNumber number, String text) {
        boolean needed =
                text.contains("@") || problem.vehicleTypes().stream().allMatch(type -> Double.isNaN(number.of(type)));
        return forEachType(problem, text, (type, value) -> {
            if (Double.isNaN(number.of(type))) {
                if (needed) {
                    throw new InputException(type.id() + " has no single " + number.label() + " to change");
                }
                return type.toBuilder();
            }
            ToDoubleFunction<String> unit = number.isTime() ? time -> inUnitsOf(problem, time) : Values::number;
            double changed =
                    value.equals(UNLIMITED) ? Double.POSITIVE_INFINITY : Values.amount(value, number.of(type), unit);
            return number.setter().apply(type, changed);
        });
    }

    /** There are no more trucks than names, so further trucks get the names that they would have without any. */
    private static VehicleType.Builder withCount(VehicleType type, int count) {
        List<String> names = new ArrayList<>(count > Limits.MAX_NAMES ? List.of() : type.names());
        for (int truck = names.size() + 1; !names.isEmpty() && names.size() < count; truck++) {
            if (!type.names().contains(type.truckName(truck))) {
                names.add(type.truckName(truck));
            }
        }
        return type.toBuilder().count(count).names(names);
    }

    private static int count(VehicleType type, String value) {
        if (value.equals(UNLIMITED)) {
            return Integer.MAX_VALUE;
        }
        double current = type.count() == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : type.count();
        return (int) Math.floor(Values.amount(value, current, TruckChanges::trucks) + 0.5);
    }

    private static double trucks(String text) {
        if (!text.matches("\\d{1,9}")) {
            throw new InputException("'" + text + "' is not a whole number of trucks");
        }
        return Integer.parseInt(text);
    }

    private static double inUnitsOf(Problem problem, String time) {
        if (Values.isNumber(time)) {
            return Values.number(time);
        }
        Duration length = Durations.parse(time);
        String unit = problem.timeUnit()
                .orElseThrow(() -> new InputException("the problem has no timeUnit, so give a plain number"));
        return (double) length.toMillis() / Durations.parse("1" + unit).toMillis();
    }

    private static Problem forEachType(
            Problem problem, String text, BiFunction<VehicleType, String, VehicleType.Builder> change) {
        return problem.toBuilder().vehicleTypes(types(problem, text, change)).build();
    }

    private static List<VehicleType> types(
            Problem problem, String text, BiFunction<VehicleType, String, VehicleType.Builder> change) {
        List<VehicleType> types = new ArrayList<>(problem.vehicleTypes());
        List<String> ids = types.stream().map(VehicleType::id).toList();
        for (String term : Values.terms(text)) {
            String[] parts = term.split("@", 2);
            if (parts.length == 2 && !ids.contains(parts[1])) {
                throw new InputException(Spelling.unknown("vehicle type", parts[1], ids));
            }
            if (parts.length == 1 && text.contains("/")) {
                throw new InputException("each part between slashes needs its vehicle type, as in 2@" + ids.get(0));
            }
            types.replaceAll(type -> parts.length == 1 || parts[1].equals(type.id())
                    ? change.apply(type, parts[0]).build()
                    : type);
        }
        return types;
    }
}
