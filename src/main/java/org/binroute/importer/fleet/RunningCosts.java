package org.binroute.importer.fleet;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.binroute.model.VehicleType;

/**
 * Roughly what a truck costs, in the money of its fleet file, for prices that the import has to make up.
 *
 * @param standing for a minute, with its share of the day's fixed cost
 * @param driving for a minute, likewise
 * @param perStraightKm for driving a kilometre as the crow flies
 */
public record RunningCosts(double standing, double driving, double perStraightKm) {
    private static final double WORKING_DAY = 8 * 60;

    public static RunningCosts mean(List<VehicleType> trucks, Fleet.Travel travel) {
        double kmPerMinute = travel.speed() / 60;
        double standing = mean(trucks, truck -> truck.costPerTime() + truck.fixedCost() / WORKING_DAY);
        double driving = standing + mean(trucks, VehicleType::costPerDistance) * kmPerMinute;
        return new RunningCosts(standing, driving, driving / kmPerMinute * travel.detourFactor());
    }

    private static double mean(List<VehicleType> trucks, ToDoubleFunction<VehicleType> figure) {
        return trucks.stream().mapToDouble(figure).average().orElseThrow();
    }
}
