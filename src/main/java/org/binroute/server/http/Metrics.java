package org.binroute.server.http;

import io.javalin.http.Context;
import io.javalin.http.RequestLogger;
import io.javalin.router.Endpoint;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import org.HdrHistogram.Histogram;

/** Latencies by route and status, and gauges, in Prometheus's text format. */
public final class Metrics implements RequestLogger {
    public static final String MEDIA_TYPE = "text/plain; version=0.0.4; charset=utf-8";

    private static final String LATENCY = "binroute_request_seconds";
    private static final List<Double> QUANTILES = List.of(0.5, 0.9, 0.99, 0.999, 1.0);
    private static final long WINDOW_NANOS = Duration.ofMinutes(5).toNanos();
    private static final int DIGITS = 2;

    private final Map<String, Latencies> byLabels = new TreeMap<>();
    private final Map<String, Gauge> gauges = new TreeMap<>();

    private record Gauge(String help, LongSupplier value) {}

    /** The count and the sum run from the start. The quantiles cover this window and the last, so they follow the load. */
    private static final class Latencies {
        private Histogram micros = new Histogram(DIGITS);
        private Histogram earlier = new Histogram(DIGITS);
        private long window;
        private long count;
        private double seconds;

        void add(double millis) {
            turn();
            micros.recordValue(Math.round(millis * 1e3));
            count++;
            seconds += millis / 1e3;
        }

        Histogram recent() {
            turn();
            Histogram both = earlier.copy();
            both.add(micros);
            return both;
        }

        private void turn() {
            long now = Math.floorDiv(System.nanoTime(), WINDOW_NANOS);
            if (now != window) {
                earlier = now == window + 1 ? micros : new Histogram(DIGITS);
                micros = new Histogram(DIGITS);
                window = now;
            }
        }
    }

    public synchronized Metrics gauge(String name, String help, LongSupplier value) {
        gauges.put("binroute_" + name, new Gauge(help, value));
        return this;
    }

    /** Labels come from our routes and never from the request, so callers cannot add to them. */
    @Override
    public synchronized void handle(Context ctx, Float millis) {
        Endpoint endpoint = ctx.endpoints().lastHttpEndpoint();
        String route = endpoint == null ? "other" : endpoint.method.name() + " " + endpoint.path;
        byLabels.computeIfAbsent(
                        "route=\"" + route + "\",status=\"" + ctx.statusCode() + "\"", labels -> new Latencies())
                .add(millis);
    }

    public synchronized String text() {
        StringBuilder text = new StringBuilder(heading(LATENCY, "summary", "From a request to its answer."));
        byLabels.forEach((labels, latencies) -> {
            Histogram recent = latencies.recent();
            for (double quantile : QUANTILES) {
                double seconds =
                        recent.getTotalCount() == 0 ? Double.NaN : recent.getValueAtPercentile(100 * quantile) / 1e6;
                text.append(LATENCY + "{" + labels + ",quantile=\"" + quantile + "\"} " + seconds + "\n");
            }
            text.append(LATENCY + "_sum{" + labels + "} " + latencies.seconds + "\n");
            text.append(LATENCY + "_count{" + labels + "} " + latencies.count + "\n");
        });
        gauges.forEach((name, gauge) ->
                text.append(heading(name, "gauge", gauge.help) + name + " " + gauge.value.getAsLong() + "\n"));
        return text.toString();
    }

    private static String heading(String name, String type, String help) {
        return "# HELP " + name + " " + help + "\n# TYPE " + name + " " + type + "\n";
    }
}
