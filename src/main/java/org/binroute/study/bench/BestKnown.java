package org.binroute.study.bench;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.binroute.study.campaign.Measurement;
import org.binroute.study.campaign.RunResult;

/**
 * What the gaps on one instance are measured from.
 *
 * @param listed whether it comes from a {@code reference.csv}, and not from the campaign itself
 */
record BestKnown(double cost, int unserved, boolean listed) {
    /** For an instance on which every run failed. */
    static final BestKnown NONE = new BestKnown(Double.NaN, 0, false);

    /** References are rounded, some to two decimals. */
    private static final double SAME_COST = 0.01;

    static Optional<BestKnown> among(List<RunResult> results) {
        return results.stream()
                .filter(RunResult::isSolved)
                .map(RunResult::measurement)
                .map(Measurement::objective)
                .min(Comparator.naturalOrder())
                .map(best -> new BestKnown(best.cost(), best.unserved(), false));
    }

    String source() {
        return listed ? "reference.csv" : "this campaign";
    }

    /** In percent; NaN for a plan that serves another number of points, whose cost says nothing. */
    double gapOf(double otherCost, int otherUnserved) {
        if (otherUnserved != unserved) {
            return Double.NaN;
        }
        return Math.abs(otherCost - cost) < SAME_COST ? 0 : 100 * (otherCost - cost) / (cost == 0 ? 1 : cost);
    }
}
