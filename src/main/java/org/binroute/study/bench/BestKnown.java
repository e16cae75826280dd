package org.binroute.study.bench;

import java.util.Comparator;
import java.util.List;
import org.binroute.model.Objective;
import org.binroute.study.campaign.PairedDifference;
import org.binroute.study.campaign.RunResult;

/**
 * What the gaps on one instance are measured from.
 *
 * @param listed whether it comes from a {@code reference.csv}, and not from the campaign itself
 */
record BestKnown(Objective objective, boolean listed) {
    /** For an instance on which every run failed. */
    static final BestKnown NONE = new BestKnown(Double.NaN, 0, false);

    /** References are rounded, some to two decimals. */
    private static final double SAME_COST = 0.01;

    BestKnown(double cost, int unserved, boolean listed) {
        this(Objective.of(unserved, cost), listed);
    }

    static BestKnown among(List<RunResult> results) {
        return results.stream()
                .filter(RunResult::isSolved)
                .map(result -> result.measurement().objective())
                .min(Comparator.naturalOrder())
                .map(best -> new BestKnown(best, false))
                .orElse(NONE);
    }

    /** A reference gives way to a plan that serves more, or else the best runs would be those without a gap. */
    BestKnown unlessOutservedBy(BestKnown found) {
        return !Double.isNaN(found.cost()) && found.unserved() < unserved() ? found : this;
    }

    double cost() {
        return objective.cost();
    }

    int unserved() {
        return objective.unserved();
    }

    String source() {
        return listed ? "reference.csv" : "this campaign";
    }

    /** A reference counts its unserved points without their priorities. */
    boolean servesMoreThan(Objective other) {
        return listed ? unserved() < other.unserved() : objective.withCost(0).isBetterThan(other.withCost(0));
    }

    /** In percent; NaN for a plan that serves another number of points, whose cost says nothing. */
    double gapOf(double otherCost, int otherUnserved) {
        if (otherUnserved != unserved()) {
            return Double.NaN;
        }
        return Math.abs(otherCost - cost()) < SAME_COST ? 0 : PairedDifference.percent(otherCost, cost());
    }
}
