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
import org.binroute.study.campaign.Profile;
import org.binroute.study.campaign.RunResult;
import org.binroute.study.campaign.Variant;

/**
 * All runs of one variant. Every series of a campaign lists its instances and seeds in the same order.
 *
 * @param baseline the label of the series that it is compared with
 */
record Series(String baseline, List<Score> scores) {
    private static final int SIGNIFICANT_DIGITS = 3;

    Variant variant() {
        return scores.get(0).run().variant();
    }

    String label() {
        return variant().label();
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

    double meanGapOn(String instance) {
        return mean(score -> score.run().instance().name().equals(instance) ? score.gap() : Double.NaN);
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
