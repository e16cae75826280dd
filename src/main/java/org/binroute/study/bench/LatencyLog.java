package org.binroute.study.bench;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramLogWriter;
import org.binroute.study.campaign.Profile;

/** The campaign's histograms as an HdrHistogram interval log: each run is an interval, tagged by kind and variant. */
final class LatencyLog {
    private static final double NANOS_A_MILLISECOND = 1e6;

    private LatencyLog() {}

    static String of(Results results) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        HistogramLogWriter log = new HistogramLogWriter(new PrintStream(text, true, StandardCharsets.UTF_8));
        log.outputLogFormatVersion();
        log.outputComment("Values are nanoseconds. Runs are laid end to end.");
        log.outputLegend();
        double clock = 0;
        for (Series series : results.series()) {
            // A tag may hold neither commas nor blanks.
            String label = series.label().replaceAll("[,\\s\\p{Cc}]+", "_");
            for (Profile profile : series.profiles()) {
                double end = clock + profile.searchSeconds();
                write(log, "iteration/" + label, profile.iterationTimes(), clock, end);
                write(log, "migration/" + label, profile.migrationDelays(), clock, end);
                clock = end;
            }
        }
        return text.toString(StandardCharsets.UTF_8);
    }

    private static void write(HistogramLogWriter log, String tag, Profile.Latencies latencies, double from, double to) {
        Histogram histogram = latencies.histogram();
        if (histogram.getTotalCount() > 0) {
            histogram.setTag(tag);
            log.outputIntervalHistogram(from, to, histogram, NANOS_A_MILLISECOND);
        }
    }
}
