package org.binroute.study.bench;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.study.campaign.Profile;
import org.binroute.study.campaign.Variant;

/** Iterations a second against the same variant on its fewest threads or cores. NaN where there is no other count. */
final class Throughput {
    private final Map<String, Series> fewestThreads = new HashMap<>();

    Throughput(Results results) {
        Stream.of(Variant.THREADS, Variant.CORES)
                .flatMap(option -> results.familiesAlong(option).stream())
                .forEach(family ->
                        family.members().forEach(member -> fewestThreads.put(member.label(), family.first())));
    }

    /** The geometric mean, over instances and seeds, of the ratio of iterations a second. */
    double ratio(Series series) {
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

    double idealRatio(Series series) {
        Series base = fewestThreads.get(series.label());
        return base == null
                ? Double.NaN
                : (double) series.options().threads() / base.options().threads();
    }

    /** In percent. */
    double efficiency(Series series) {
        return 100 * ratio(series) / idealRatio(series);
    }

    private static double rate(Series series, int run) {
        return series.scores().get(run).perSecond(Profile::iterations);
    }
}
