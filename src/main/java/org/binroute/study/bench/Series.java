package org.binroute.study.bench;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import org.HdrHistogram.Histogram;
import org.binroute.SolverOptions;
import org.binroute.study.campaign.PairedDifference;
import org.binroute.study.campaign.Profile;
import org.binroute.study.campaign.RunResult;
import org.binroute.study.campaign.Variant;
import org.binroute.study.campaign.Way;

/**
 * All runs of one variant. Every series of a campaign lists its instances and seeds in the same order.
 *
 * @param baseline the label of the series that it is compared with
 * @param checksForecast whether it simulates its baseline, to see how well that works
 */
record Series(String baseline, boolean checksForecast, List<Score> scores) {
    private static final int SIGNIFICANT_DIGITS = 3;

    Variant variant() {
        return scores.get(0).run().variant();
    }

    String label() {
        return variant().label();
    }

    /** The label for readers. */
    String title() {
        return label() + (isSimulated() ? " (simulated)" : "");
    }

    boolean isSimulated() {
        return variant().way() == Way.SIMULATED;
    }

    int seeds() {
        return (int) scores.stream()
                .mapToLong(score -> score.run().seed())
                .distinct()
                .count();
    }

    boolean searched() {
        return results().stream().noneMatch(RunResult::madeNoIteration);
    }

    /** No pairs if either has a run that made no iteration: leaving out just those would flatter a slow starter. */
    PairedDifference against(Series other) {
        return searched() && other.searched()
                ? PairedDifference.between(results(), other.results())
                : PairedDifference.of();
    }

    SolverOptions options() {
        return variant().options();
    }

    List<RunResult> results() {
        return scores.stream().map(Score::result).toList();
    }

    List<Profile> profiles() {
        return results().stream()
                .filter(RunResult::isSolved)
                .map(result -> result.measurement().profile())
                .filter(Objects::nonNull)
                .toList();
    }

    long count(Predicate<Score> test) {
        return scores.stream().filter(test).count();
    }

    /** Over the runs that have the figure. */
    double mean(ToDoubleFunction<Score> figure) {
        return known(figure).average().orElse(Double.NaN);
    }

    /** A short run has no gap, and a mean without its worst runs would flatter a variant. */
    boolean hasGaps() {
        return count(Score::isShort) == 0;
    }

    double meanGap() {
        return hasGaps() ? mean(Score::gap) : Double.NaN;
    }

    double worstGap() {
        return hasGaps() ? worst(Score::gap) : Double.NaN;
    }

    Series on(String instance) {
        return new Series(
                baseline,
                checksForecast,
                scores.stream()
                        .filter(score -> score.run().instance().name().equals(instance))
                        .toList());
    }

    double worst(ToDoubleFunction<Score> figure) {
        return known(figure).max().orElse(Double.NaN);
    }

    /** The time by which half of the runs had reached the target; infinite if they never did. */
    double medianSecondsToTarget() {
        double[] sorted =
                scores.stream().mapToDouble(Score::secondsToTarget).sorted().toArray();
        return sorted[(sorted.length - 1) / 2];
    }

    double total(ToLongFunction<Profile> count) {
        List<Profile> profiles = profiles();
        return profiles.isEmpty()
                ? Double.NaN
                : (double) profiles.stream().mapToLong(count).sum();
    }

    /** The histograms of all its runs together. */
    Histogram latencies(Function<Profile, Profile.Latencies> kind) {
        Histogram all = new Histogram(SIGNIFICANT_DIGITS);
        profiles().forEach(profile -> all.add(kind.apply(profile).histogram()));
        return all;
    }

    private DoubleStream known(ToDoubleFunction<Score> figure) {
        return scores.stream().mapToDouble(figure).filter(Double::isFinite);
    }
}
