package org.binroute.io.research;

import java.util.List;
import org.binroute.model.DistanceRule;

/** Records where a reader follows the custom of a benchmark set because the file itself is silent. */
public final class Conventions {
    private final boolean roundingIsChosen;
    private final List<String> assumptions;

    /** With {@code roundingIsChosen}, the caller replaces the usual rounding, which then goes unmentioned. */
    public Conventions(boolean roundingIsChosen, List<String> assumptions) {
        this.roundingIsChosen = roundingIsChosen;
        this.assumptions = assumptions;
    }

    DistanceRule unrounded(String kind) {
        return rounding(DistanceRule.EUCLIDEAN, "not rounded", kind);
    }

    DistanceRule nearest(String kind) {
        return rounding(DistanceRule.EUCLIDEAN_ROUNDED, "rounded to the nearest integer", kind);
    }

    DistanceRule tenths(String kind) {
        return rounding(DistanceRule.EUCLIDEAN_TENTHS, "cut to one decimal", kind);
    }

    void assume(String sentence) {
        assumptions.add(sentence);
    }

    private DistanceRule rounding(DistanceRule rule, String words, String kind) {
        if (!roundingIsChosen) {
            assume("Legs are " + words + ", as is usual for " + kind + "; --rounding changes that.");
        }
        return rule;
    }
}
