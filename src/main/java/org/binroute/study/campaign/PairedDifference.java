package org.binroute.study.campaign;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.inference.TTest;

/**
 * How much dearer one variant is than another on the same instances and seeds, in percent, with Student's paired test.
 *
 * @param margin half the width of the mean's 95% confidence interval; NaN below two pairs
 * @param twoSidedP how often a mean this far from zero arises between equal variants
 */
public record PairedDifference(int pairs, double mean, double margin, double twoSidedP) {
    /** Serving fewer points is worse than any cost, so it counts as this many percent. */
    private static final double UNSERVED_PERCENT = 100;

    /** Equal plans may differ by the order in which their legs were added up. */
    private static final double NOISE_PERCENT = 1e-9;

    /** Pairs results by position, and leaves out a pair with a failed run. */
    public static PairedDifference between(List<RunResult> variant, List<RunResult> other) {
        return of(IntStream.range(0, variant.size())
                .filter(i -> variant.get(i).isSolved() && other.get(i).isSolved())
                .mapToDouble(
                        i -> percent(variant.get(i).measurement(), other.get(i).measurement()))
                .toArray());
    }

    static PairedDifference of(double... percents) {
        SummaryStatistics sample = new SummaryStatistics();
        for (double percent : percents) {
            sample.addValue(Math.abs(percent) < NOISE_PERCENT ? 0 : percent);
        }
        int pairs = percents.length;
        if (pairs < 2) {
            return new PairedDifference(pairs, sample.getMean(), Double.NaN, 1);
        }
        double error = sample.getStandardDeviation() / Math.sqrt(pairs);
        if (error == 0) {
            return new PairedDifference(pairs, sample.getMean(), 0, sample.getMean() == 0 ? 1 : 0);
        }
        double margin = new TDistribution(pairs - 1.0).inverseCumulativeProbability(0.975) * error;
        return new PairedDifference(pairs, sample.getMean(), margin, new TTest().tTest(0, sample));
    }

    private static double percent(Measurement variant, Measurement other) {
        if (variant.unserved() != other.unserved()) {
            return other.objective().isBetterThan(variant.objective()) ? UNSERVED_PERCENT : -UNSERVED_PERCENT;
        }
        return 100 * (variant.cost() - other.cost()) / (other.cost() == 0 ? 1 : other.cost());
    }

    /** A one-sided test at the given level. */
    public boolean isDearer(double level) {
        return mean > 0 && twoSidedP / 2 < level;
    }

    /** A one-sided test at the given level. */
    public boolean isCheaper(double level) {
        return chanceIfNoCheaper() < level;
    }

    /** The one-sided p-value. */
    public double chanceIfNoCheaper() {
        return mean < 0 ? twoSidedP / 2 : 1 - twoSidedP / 2;
    }
}
