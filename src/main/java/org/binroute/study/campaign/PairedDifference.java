package org.binroute.study.campaign;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.binroute.model.Objective;

/**
 * How one variant does against another on the same instances and seeds. Points served come first. Costs are compared
 * only between plans that serve alike, in percent, with Student's paired test.
 *
 * @param fewer the pairs in which the variant serves fewer points, or less important ones
 * @param more the pairs in which it serves more
 * @param pairs the other pairs, which the remaining figures describe
 * @param mean how much dearer the variant is; NaN without such pairs
 * @param deviation of one pair's difference; NaN below two pairs
 */
public record PairedDifference(int fewer, int more, int pairs, double mean, double deviation) {
    /** For differences against one yardstick. */
    public static final Comparator<PairedDifference> BEST_FIRST = Comparator.comparingInt(
                    (PairedDifference difference) -> difference.fewer - difference.more)
            .thenComparingDouble(difference -> difference.pairs == 0 ? 0 : difference.mean);

    /** Equal plans may differ by the order in which their legs were added up. */
    private static final double NOISE_PERCENT = 1e-9;

    /** Pairs results by position, and leaves out a pair with a failed run. */
    public static PairedDifference between(List<RunResult> variant, List<RunResult> other) {
        int[] solved = IntStream.range(0, variant.size())
                .filter(i -> variant.get(i).isSolved() && other.get(i).isSolved())
                .toArray();
        return ofObjectives(objectives(variant, solved), objectives(other, solved));
    }

    /** Pairs plans by position. */
    public static PairedDifference ofObjectives(List<Objective> variant, List<Objective> other) {
        int fewer = 0;
        int more = 0;
        DoubleStream.Builder percents = DoubleStream.builder();
        for (int i = 0; i < variant.size(); i++) {
            int service = variant.get(i).withCost(0).compareTo(other.get(i).withCost(0));
            fewer += service > 0 ? 1 : 0;
            more += service < 0 ? 1 : 0;
            if (service == 0) {
                percents.add(percent(variant.get(i).cost(), other.get(i).cost()));
            }
        }
        PairedDifference costs = of(percents.build().toArray());
        return new PairedDifference(fewer, more, costs.pairs, costs.mean, costs.deviation);
    }

    public static PairedDifference of(double... percents) {
        SummaryStatistics sample = new SummaryStatistics();
        for (double percent : percents) {
            sample.addValue(Math.abs(percent) < NOISE_PERCENT ? 0 : percent);
        }
        int pairs = percents.length;
        return new PairedDifference(
                0, 0, pairs, sample.getMean(), pairs < 2 ? Double.NaN : sample.getStandardDeviation());
    }

    /** How much more the first figure is than the second. */
    public static double percent(double figure, double base) {
        return 100 * (figure - base) / (base == 0 ? 1 : base);
    }

    private static List<Objective> objectives(List<RunResult> results, int[] positions) {
        return IntStream.of(positions)
                .mapToObj(i -> results.get(i).measurement().objective())
                .toList();
    }

    public int allPairs() {
        return fewer + more + pairs;
    }

    /** Half the width of the mean's 95% confidence interval; NaN below two pairs. */
    public double margin() {
        return pairs < 2 ? Double.NaN : marginWith(pairs);
    }

    /** How often a mean this far from zero arises between equal variants. */
    public double twoSidedP() {
        if (pairs < 2 || mean == 0) {
            return 1;
        }
        return deviation == 0
                ? 0
                : 2 * student(pairs).cumulativeProbability(-Math.abs(mean) * Math.sqrt(pairs) / deviation);
    }

    /**
     * How many more seeds would leave a threshold outside the confidence interval, if mean and deviation stayed as they
     * are. Empty where there is no telling, or where no campaign could hold that many.
     */
    public OptionalInt moreSeedsToTellFrom(double threshold, int seeds) {
        double distance = Math.abs(mean - threshold);
        if (pairs < 2 || distance == 0 || marginWith(Outline.MAX_RUNS) >= distance) {
            return OptionalInt.empty();
        }
        int tooFew = 1;
        int enough = Outline.MAX_RUNS;
        while (enough - tooFew > 1) {
            int middle = (tooFew + enough) / 2;
            if (marginWith(middle) < distance) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return OptionalInt.of(Math.max(0, (int) Math.ceil((double) enough * seeds / pairs) - seeds));
    }

    /** A one-sided test at the given level. */
    public boolean isWorse(double level) {
        return new PairedDifference(/* fewer= */ more, /* more= */ fewer, pairs, -mean, deviation).isBetter(level);
    }

    /** A one-sided test at the given level. */
    public boolean isBetter(double level) {
        return chanceIfNoBetter() < level;
    }

    /** The one-sided p-value: of a sign test on points served, or of the costs unless the variant serves fewer. */
    public double chanceIfNoBetter() {
        double byService =
                more == 0 ? 1 : new BinomialDistribution(null, fewer + more, 0.5).cumulativeProbability(fewer);
        double byCost = mean < 0 ? twoSidedP() / 2 : 1 - twoSidedP() / 2;
        return fewer > more ? byService : Math.min(byService, byCost);
    }

    /** Such as {@code +0.12 +/- 0.05%}, after what it serves where that differs. */
    public String describe() {
        String cost = pairs < 2
                ? String.format(Locale.ROOT, "%+.2f%% (one pair, so no margin)", mean)
                : String.format(Locale.ROOT, "%+.2f +/- %.2f%%", mean, margin());
        if (fewer + more == 0) {
            return pairs == 0 ? "no pair of runs" : cost;
        }
        return "fewer points served in " + fewer + " of " + allPairs() + " pairs and more in " + more
                + (pairs == 0 ? "" : ", and " + cost + " in the others");
    }

    /** The end of a sentence on what {@link #moreSeedsToTellFrom} has found. */
    public static String wouldSettle(int seeds) {
        return "about " + seeds + (seeds == 1 ? " more seed" : " more seeds") + " would settle it.";
    }

    private double marginWith(int count) {
        return student(count).inverseCumulativeProbability(0.975) * deviation / Math.sqrt(count);
    }

    private static TDistribution student(int count) {
        return new TDistribution(null, count - 1.0);
    }
}
