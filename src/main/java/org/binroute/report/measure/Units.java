package org.binroute.report.measure;

import org.binroute.model.DistanceRule;
import org.binroute.model.Problem;

/**
 * The labels of a problem's figures, each empty where the problem does not say.
 *
 * @param secondsPerUnit the length of a unit of time; 0 where the problem does not say
 */
public record Units(String distance, String amount, String weight, String water, int secondsPerUnit) {
    public static Units of(Problem problem) {
        return new Units(
                problem.distanceUnit().orElse(problem.distanceRule() == DistanceRule.GREAT_CIRCLE ? "km" : ""),
                problem.amountUnit().orElse(""),
                problem.weightUnit().orElse(""),
                problem.waterUnit().orElse(""),
                switch (problem.timeUnit().orElse("")) {
                    case "s" -> 1;
                    case "min" -> 60;
                    case "h" -> 3600;
                    default -> 0;
                });
    }

    /** The length of a unit of distance; 0 where the problem does not say. */
    public double metresPerUnit() {
        return switch (distance) {
            case "m" -> 1;
            case "km" -> 1000;
            case "mi", "miles" -> 1609.344;
            default -> 0;
        };
    }

    /** Such as "Distance (km)". */
    public static String title(String name, String unit) {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }
}
