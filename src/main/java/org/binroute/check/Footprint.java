package org.binroute.check;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.binroute.model.Fuel;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;

/**
 * What driving a plan takes, in a council's terms. Fuel and CO2 are known only if every truck that goes out has its
 * factors, since a part of the sum would look like a saving.
 *
 * @param runningCost see {@link Costs#running()}
 * @param hours that trucks are out, added up; absent for a problem without a time unit
 * @param fuel by its unit, such as {@code l} or {@code kWh}; empty if it is not known
 * @param co2 in kilograms
 */
public record Footprint(
        double runningCost, double distance, OptionalDouble hours, Map<String, Double> fuel, OptionalDouble co2) {
    private static final Map<String, Integer> UNITS_IN_AN_HOUR = Map.of("s", 3_600, "min", 60, "h", 1);
    private static final double DAYS_IN_A_YEAR = 364;

    public Footprint {
        fuel = Collections.unmodifiableMap(new TreeMap<>(fuel));
    }

    /** For one cycle of the problem. */
    public static Footprint of(Problem problem, Verdict verdict) {
        Map<String, Double> fuel = new HashMap<>();
        double co2 = 0;
        boolean known = !verdict.routes().isEmpty();
        for (RouteTrace trace : verdict.routes()) {
            Fuel factors = problem.vehicleType(trace.route().vehicleType())
                    .flatMap(VehicleType::fuel)
                    .orElse(null);
            known &= factors != null;
            if (factors != null) {
                double used =
                        factors.used(trace.totals().distance(), trace.totals().duration());
                fuel.merge(factors.unit(), used, Double::sum);
                co2 += used * factors.co2PerUnit();
            }
        }
        Integer perHour = UNITS_IN_AN_HOUR.get(problem.timeUnit().orElse(""));
        return new Footprint(
                verdict.costs().running(),
                verdict.totals().distance(),
                perHour == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(verdict.totals().duration() / perHour),
                known ? fuel : Map.of(),
                known ? OptionalDouble.of(co2) : OptionalDouble.empty());
    }

    /** As the problem says, or else 52 weeks for a cycle of whole weeks. Absent where it would be a guess. */
    public static OptionalDouble cyclesPerYear(Problem problem) {
        int days = problem.days().size();
        return problem.cyclesPerYear().isEmpty() && days > 0 && days % 7 == 0
                ? OptionalDouble.of(DAYS_IN_A_YEAR / days)
                : problem.cyclesPerYear();
    }

    /** Where the user gave no prices, the cost is the distance over again, and no money. */
    public boolean isPriced() {
        return Math.abs(runningCost - distance) > 1e-9 * distance;
    }

    /** Every figure times {@link #cyclesPerYear}. */
    public Optional<Footprint> perYear(Problem problem) {
        OptionalDouble cycles = cyclesPerYear(problem);
        return cycles.isPresent() ? Optional.of(times(cycles.getAsDouble())) : Optional.empty();
    }

    private Footprint times(double factor) {
        Map<String, Double> more = new HashMap<>(fuel);
        more.replaceAll((unit, used) -> used * factor);
        return new Footprint(runningCost * factor, distance * factor, times(hours, factor), more, times(co2, factor));
    }

    private static OptionalDouble times(OptionalDouble figure, double factor) {
        return figure.isPresent() ? OptionalDouble.of(figure.getAsDouble() * factor) : figure;
    }
}
