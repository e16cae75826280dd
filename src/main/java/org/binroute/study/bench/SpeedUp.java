package org.binroute.study.bench;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.binroute.study.campaign.Measurement;
import org.binroute.study.campaign.PairedDifference;

/**
 * How many times as long one core needs to reach a variant's cost, with the 95% confidence interval. A figure is 0 where
 * it lies under 1, and infinite where it lies beyond the longest one-core run.
 */
record SpeedUp(double estimate, double low, double high, double longest) {
    static final SpeedUp UNKNOWN = new SpeedUp(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    private static final int STEPS_A_DOUBLING = 100;

    /**
     * Interpolates each pair's difference in the logarithm of time. The interval holds the times at which a paired test
     * cannot tell one core from the variant.
     *
     * @param oneCore runs of 1, 2, 4, ... times the variant's time
     */
    static SpeedUp of(Series series, List<Series> oneCore) {
        int trials = series.scores().size();
        if (oneCore.size() < 2
                || oneCore.stream().anyMatch(runs -> series.against(runs).pairs() < trials)) {
            return UNKNOWN;
        }
        List<double[]> percents =
                oneCore.stream().map(runs -> percents(series, runs)).toList();
        List<PairedDifference> steps = IntStream.rangeClosed(0, STEPS_A_DOUBLING * (oneCore.size() - 1))
                .mapToObj(step -> differenceAt(step, percents))
                .toList();
        double longest = timesAt(steps.size() - 1);
        double estimate = firstReaching(steps, PairedDifference::mean);
        if (trials < 2) {
            return new SpeedUp(estimate, Double.NaN, Double.NaN, longest);
        }
        int last = steps.size() - 1;
        while (last >= 0 && steps.get(last).mean() > steps.get(last).margin()) {
            last--;
        }
        double high = last < 0 ? 0 : last == steps.size() - 1 ? Double.POSITIVE_INFINITY : timesAt(last);
        double low = firstReaching(steps, step -> step.mean() + step.margin());
        return new SpeedUp(estimate, low, Math.max(estimate, high), longest);
    }

    /** One of the three figures, for readers. */
    String text(double figure) {
        if (Double.isNaN(figure)) {
            return "-";
        }
        if (figure == 0) {
            return "under 1";
        }
        return Double.isInfinite(figure) ? "over " + Math.round(longest) : String.format(Locale.ROOT, "%.2f", figure);
    }

    String interval() {
        return Double.isNaN(low) ? "-" : low == high ? text(low) : text(low) + " to " + text(high);
    }

    /** One of the three figures, or NaN where it lies outside the one-core runs. */
    static double measured(double figure) {
        return figure == 0 || Double.isInfinite(figure) ? Double.NaN : figure;
    }

    /** One of the three figures, moved to the nearest end of the one-core runs. */
    double clamped(double figure) {
        return Math.max(1, Math.min(longest, figure));
    }

    private static double firstReaching(List<PairedDifference> steps, ToDoubleFunction<PairedDifference> figure) {
        if (figure.applyAsDouble(steps.get(0)) > 0) {
            return 0;
        }
        return IntStream.range(0, steps.size())
                .filter(step -> figure.applyAsDouble(steps.get(step)) >= 0)
                .mapToDouble(SpeedUp::timesAt)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static double timesAt(int step) {
        return Math.pow(2, (double) step / STEPS_A_DOUBLING);
    }

    private static PairedDifference differenceAt(int step, List<double[]> percents) {
        double[] shorter = percents.get(step / STEPS_A_DOUBLING);
        double[] longer = percents.get(Math.min(percents.size() - 1, step / STEPS_A_DOUBLING + 1));
        double share = (double) (step % STEPS_A_DOUBLING) / STEPS_A_DOUBLING;
        return PairedDifference.of(IntStream.range(0, shorter.length)
                .mapToDouble(trial -> shorter[trial] + share * (longer[trial] - shorter[trial]))
                .toArray());
    }

    private static double[] percents(Series series, Series base) {
        return IntStream.range(0, series.scores().size())
                .mapToDouble(trial -> PairedDifference.percent(costOf(series, trial), costOf(base, trial)))
                .toArray();
    }

    private static double costOf(Series series, int trial) {
        return series.scores().get(trial).measured(Measurement::cost);
    }
}
