package org.binroute.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.binroute.io.text.Spelling;
import org.binroute.model.DistanceRule;
import org.binroute.model.InputException;
import org.binroute.model.Problem;

/** How the length of a straight leg is rounded. Papers differ in this, and most benchmark files do not say. */
public enum Rounding {
    NONE(DistanceRule.EUCLIDEAN),
    /** To the nearest integer, as in TSPLIB. */
    NEAREST(DistanceRule.EUCLIDEAN_ROUNDED),
    /** Cut to one decimal, as in the DIMACS challenge. */
    TENTHS(DistanceRule.EUCLIDEAN_TENTHS);

    private final DistanceRule rule;

    Rounding(DistanceRule rule) {
        this.rule = rule;
    }

    /**
     * The rounding called {@code none}, {@code nearest} or {@code tenths}. PyVRP's names for them, {@code exact},
     * {@code round} and {@code dimacs}, are understood too.
     *
     * @throws InputException for any other name
     */
    public static Rounding named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "none", "exact" -> NONE;
            case "nearest", "round" -> NEAREST;
            case "tenths", "dimacs" -> TENTHS;
            default ->
                throw new InputException(Spelling.unknown("rounding", name, List.of("none", "nearest", "tenths")));
        };
    }

    Problem applyTo(Problem problem, Path file) {
        for (Rounding known : values()) {
            if (known.rule == problem.distanceRule()) {
                return known == this
                        ? problem
                        : problem.toBuilder().distanceRule(rule).build();
            }
        }
        throw new InputException(
                file,
                "a rounding applies to Euclidean distances only, but this problem's distance is \""
                        + problem.distanceRule().label() + '"');
    }
}
