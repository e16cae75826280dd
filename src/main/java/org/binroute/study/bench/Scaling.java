package org.binroute.study.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.binroute.SolverOptions;
import org.binroute.study.campaign.Profile;
import org.binroute.study.campaign.Variant;

/** Throughput against the same variant on its fewest threads. NaN for a variant that ran on one count only. */
final class Scaling {
    private final List<List<Series>> families;
    private final Map<String, Series> fewestThreads = new HashMap<>();

    Scaling(Results results) {
        families = results.familiesAlong(Variant.THREADS, SolverOptions::threads);
        families.forEach(family -> family.forEach(member -> fewestThreads.put(member.label(), family.get(0))));
    }

    List<List<Series>> families() {
        return families;
    }

    /** The geometric mean, over instances and seeds, of the ratio of iterations a second. */
    double speedUp(Series series) {
        Series base = fewestThreads.get(series.label());
        if (base == null) {
            return Double.NaN;
        }
        return Math.exp(IntStream.range(0, series.scores().size())
                .mapToDouble(run -> Math.log(rate(series, run) / rate(base, run)))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
    }

    double idealSpeedUp(Series series) {
        Series base = fewestThreads.get(series.label());
        return base == null
                ? Double.NaN
                : (double) series.options().threads() / base.options().threads();
    }

    /** In percent. */
    double efficiency(Series series) {
        return 100 * speedUp(series) / idealSpeedUp(series);
    }

    private static double rate(Series series, int run) {
        return series.scores().get(run).perSecond(Profile::iterations);
    }
}
