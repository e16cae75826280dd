package org.binroute.study.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.binroute.model.Break;
import org.binroute.model.Fuel;
import org.binroute.model.Overtime;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;

/**
 * A number of a vehicle type that can be varied on its own. A limit that is not set is infinite, and a number that the
 * type lacks is NaN.
 *
 * @param label as in a problem file
 */
record TruckNumber(
        String label,
        boolean isTime,
        ToDoubleFunction<VehicleType> getter,
        BiFunction<VehicleType, Double, VehicleType.Builder> setter) {
    static final List<TruckNumber> ALL = List.of(
            amount("maxDistance", VehicleType::maxDistance, VehicleType.Builder::maxDistance),
            time("maxDuration", VehicleType::maxDuration, VehicleType.Builder::maxDuration),
            amount("payload", VehicleType::payload, VehicleType.Builder::payload),
            amount("maxDailyLoad", VehicleType::maxDailyLoad, VehicleType.Builder::maxDailyLoad),
            amount(
                    "maxPoints",
                    type -> type.maxPoints() == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : type.maxPoints(),
                    (type, most) -> type.maxPoints((int) Math.floor(most + 0.5))),
            amount("costPerDistance", VehicleType::costPerDistance, VehicleType.Builder::costPerDistance),
            amount("costPerTime", VehicleType::costPerTime, VehicleType.Builder::costPerTime),
            amount("fixedCost", VehicleType::fixedCost, VehicleType.Builder::fixedCost),
            amount("ownershipCost", VehicleType::ownershipCost, VehicleType.Builder::ownershipCost),
            amount("compactionCost", VehicleType::compactionCost, VehicleType.Builder::compactionCost),
            time("compactionTime", VehicleType::compactionTime, VehicleType.Builder::compactionTime),
            amount("speedFactor", VehicleType::speedFactor, VehicleType.Builder::speedFactor),
            amount("serviceTimeFactor", VehicleType::serviceTimeFactor, VehicleType.Builder::serviceTimeFactor),
            part(
                    "shift.from",
                    true,
                    TruckNumber::shift,
                    TimeWindow::open,
                    (type, hours, from) -> type.shift(new TimeWindow(from, hours.close()))),
            part(
                    "shift.to",
                    true,
                    TruckNumber::shift,
                    TimeWindow::close,
                    (type, hours, to) -> type.shift(new TimeWindow(hours.open(), to))),
            part(
                    "breaks.duration",
                    true,
                    TruckNumber::breaks,
                    breaks -> breaks.get(0).duration(),
                    TruckNumber::withBreaks),
            part(
                    "overtime.after",
                    true,
                    VehicleType::overtime,
                    Overtime::after,
                    (type, old, after) -> type.overtime(new Overtime(after, old.costPerTime()))),
            part(
                    "overtime.costPerTime",
                    false,
                    VehicleType::overtime,
                    Overtime::costPerTime,
                    (type, old, cost) -> type.overtime(new Overtime(old.after(), cost))),
            part(
                    "fuel.perDistance",
                    false,
                    VehicleType::fuel,
                    Fuel::perDistance,
                    (type, old, used) -> type.fuel(new Fuel(old.unit(), used, old.perTime(), old.co2PerUnit()))),
            part(
                    "fuel.perTime",
                    false,
                    VehicleType::fuel,
                    Fuel::perTime,
                    (type, old, used) -> type.fuel(new Fuel(old.unit(), old.perDistance(), used, old.co2PerUnit()))),
            part(
                    "fuel.co2PerUnit",
                    false,
                    VehicleType::fuel,
                    Fuel::co2PerUnit,
                    (type, old, co2) -> type.fuel(new Fuel(old.unit(), old.perDistance(), old.perTime(), co2))));

    private interface Setter extends BiFunction<VehicleType.Builder, Double, VehicleType.Builder> {}

    private interface PartSetter<T> {
        VehicleType.Builder set(VehicleType.Builder type, T whole, double value);
    }

    private static TruckNumber amount(String label, ToDoubleFunction<VehicleType> getter, Setter setter) {
        return new TruckNumber(label, false, getter, (type, value) -> setter.apply(type.toBuilder(), value));
    }

    private static TruckNumber time(String label, ToDoubleFunction<VehicleType> getter, Setter setter) {
        return new TruckNumber(label, true, getter, amount(label, getter, setter).setter);
    }

    private static <T> TruckNumber part(
            String label,
            boolean isTime,
            Function<VehicleType, Optional<T>> whole,
            ToDoubleFunction<T> getter,
            PartSetter<T> setter) {
        return new TruckNumber(
                label,
                isTime,
                type -> whole.apply(type).map(getter::applyAsDouble).orElse(Double.NaN),
                (type, value) -> setter.set(type.toBuilder(), whole.apply(type).orElseThrow(), value));
    }

    private static Optional<TimeWindow> shift(VehicleType type) {
        return Optional.of(type.shift());
    }

    /** Breaks of different lengths have no one duration. */
    private static Optional<List<Break>> breaks(VehicleType type) {
        boolean alike = type.breaks().stream().map(Break::duration).distinct().count() == 1;
        return alike ? Optional.of(type.breaks()) : Optional.empty();
    }

    private static VehicleType.Builder withBreaks(VehicleType.Builder type, List<Break> breaks, double duration) {
        return type.breaks(
                breaks.stream().map(rest -> new Break(rest.start(), duration)).toList());
    }

    double of(VehicleType type) {
        return getter.applyAsDouble(type);
    }
}
