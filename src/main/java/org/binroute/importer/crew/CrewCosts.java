package org.binroute.importer.crew;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.fleet.RunningCosts;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.value.Quantities;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;

/**
 * Prices what makes a week fit for crews: that a point keeps its crew, and that the days need few trucks. Without these
 * prices the solver would save a few metres at the cost of both.
 */
public final class CrewCosts {
    /** The minutes of driving that are worth a point's keeping its crew. */
    private static final double CHANGE_MINUTES = 5;
    /** The hours of its own driving that are worth doing without a truck, for each week. */
    private static final double TRUCK_HOURS = 4;

    private CrewCosts() {}

    /** Sets whichever the fleet file does not, in a plan of several working days. */
    public static Problem add(Problem problem, Fleet fleet, Notes notes) {
        Optional<Double> given = fleet.root().field("crewChangeCost", Quantities::amount);
        Problem.Builder priced = problem.toBuilder().crewChangeCost(given.orElse(0.0));
        if (Integer.bitCount(problem.week().workingDays()) < 2) {
            return priced.build();
        }
        List<String> assumed = new ArrayList<>();
        if (given.isEmpty()) {
            double cost = Numbers.rough(CHANGE_MINUTES
                    * RunningCosts.mean(problem.vehicleTypes(), fleet.travel()).driving());
            priced.crewChangeCost(cost);
            assumed.add(Numbers.plain(cost) + " for each further crew at a point (crewChangeCost)");
        }
        List<VehicleType> types = new ArrayList<>(problem.vehicleTypes());
        for (int at = 0; at < types.size(); at++) {
            VehicleType type = types.get(at);
            if (fleet.trucks().get(at).field("ownershipCost").isEmpty()) {
                double minutes = 60 * TRUCK_HOURS * Math.ceil(problem.week().length() / 7.0);
                double cost = Numbers.rough(minutes
                        * RunningCosts.mean(List.of(type), fleet.travel()).driving());
                types.set(at, type.toBuilder().ownershipCost(cost).build());
                assumed.add(
                        Numbers.plain(cost) + " for each \"" + type.id() + "\" that is used at all (ownershipCost)");
            }
        }
        if (!assumed.isEmpty()) {
            notes.tell("  assumed, to keep crews on their streets and the days even: " + String.join(", ", assumed)
                    + ". These only steer the plan and are no running costs; 0 switches them off");
        }
        return priced.vehicleTypes(types).build();
    }
}
