package org.binroute.study.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.binroute.SolverOptions;
import org.binroute.study.campaign.Measurement;
import org.binroute.study.campaign.Variant;
import org.binroute.study.page.LineChart;

/** The plots of a campaign. */
final class Charts {
    private static final int SAMPLES = 80;
    private static final double LATE = 1.05;
    private static final String GAP = "Mean gap, %";

    private final Results results;

    Charts(Results results) {
        this.results = results;
    }

    /** The whole runs, and again without their steep start, which hides the differences at the end. */
    List<LineChart> convergence() {
        LineChart whole = new LineChart("Convergence", "Seconds", GAP).logX();
        LineChart late = new LineChart("Convergence, second half of each run", "Seconds", GAP);
        for (Series series : results.series()) {
            double end = series.worst(score -> score.measured(Measurement::seconds));
            double[] byRatio = samples(share -> end * Math.pow(1000, share - 1));
            double[] evenly = samples(share -> end * (1 + share) / 2);
            addMeanGaps(whole, series, byRatio);
            addMeanGaps(late, series, evenly);
        }
        return List.of(whole, late);
    }

    /** None where the campaign varies neither threads nor islands. */
    List<LineChart> scaling() {
        List<LineChart> charts = new ArrayList<>();
        Scaling scaling = new Scaling(results);
        if (!scaling.families().isEmpty()) {
            LineChart speedUp = new LineChart("Speed-up", "Threads", "Times the iterations a second");
            LineChart gap = new LineChart("Quality by threads", "Threads", GAP).logX();
            for (List<Series> family : scaling.families()) {
                double[] threads = each(family, series -> series.options().threads());
                speedUp.add(nameOf(family, Variant.THREADS), threads, each(family, scaling::speedUp));
                gap.add(nameOf(family, Variant.THREADS), threads, each(family, series -> series.mean(Score::gap)));
            }
            List<Series> first = scaling.families().get(0);
            speedUp.add("ideal", each(first, series -> series.options().threads()), each(first, scaling::idealSpeedUp));
            charts.addAll(List.of(speedUp, gap));
        }
        List<List<Series>> byIslands = results.familiesAlong(Variant.ISLANDS, SolverOptions::islands);
        if (!byIslands.isEmpty()) {
            LineChart gap = new LineChart("Quality by islands", "Islands", GAP).logX();
            byIslands.forEach(family -> gap.add(
                    nameOf(family, Variant.ISLANDS)
                            + (family.stream().anyMatch(Charts::isSimulated) ? " (simulated)" : ""),
                    each(family, series -> series.options().islands()),
                    each(family, series -> series.mean(Score::gap))));
            charts.add(gap);
        }
        return charts;
    }

    /** For each variant, the share of instances and seeds on which it is within x% of the best variant. */
    LineChart performanceProfile() {
        List<BestKnown> winners = IntStream.range(
                        0, results.series().get(0).scores().size())
                .mapToObj(run -> BestKnown.among(results.series().stream()
                                .map(series -> series.scores().get(run).result())
                                .toList())
                        .orElse(BestKnown.NONE))
                .toList();
        List<double[]> excesses =
                results.series().stream().map(series -> excess(series, winners)).toList();
        double widest = excesses.stream().flatMapToDouble(Arrays::stream).max().orElse(0);
        LineChart chart = new LineChart("Performance profile", "Cost above the best variant's, %", "Runs, %").steps();
        for (int index = 0; index < excesses.size(); index++) {
            double[] excess = excesses.get(index);
            double[] x = DoubleStream.concat(DoubleStream.of(0, widest > 0 ? widest * 1.05 : 1), Arrays.stream(excess))
                    .distinct()
                    .sorted()
                    .toArray();
            double[] y = Arrays.stream(x)
                    .map(limit -> 100.0
                            * Arrays.stream(excess).filter(e -> e <= limit).count()
                            / winners.size())
                    .toArray();
            chart.add(results.series().get(index).label(), x, y);
        }
        return chart;
    }

    private static double[] excess(Series series, List<BestKnown> winners) {
        return IntStream.range(0, winners.size())
                .mapToDouble(run -> new Score(series.scores().get(run).result(), winners.get(run), 0).gap())
                .filter(Double::isFinite)
                .toArray();
    }

    /** A curve begins when every run has a plan: a mean over some of them could rise. */
    private static void addMeanGaps(LineChart chart, Series series, double[] times) {
        List<Score> runs = series.scores().stream()
                .filter(score -> Double.isFinite(score.gap()))
                .toList();
        ToDoubleFunction<Double> meanGap = time ->
                runs.stream().mapToDouble(run -> run.gapAt(time)).average().orElse(Double.NaN);
        double[] x = Arrays.stream(times)
                .filter(time -> Double.isFinite(meanGap.applyAsDouble(time)))
                .toArray();
        // Runs end a few milliseconds late, which must not stretch the axis to its next round number.
        double limit = series.options().time().map(time -> time.toNanos() / 1e9).orElse(Double.POSITIVE_INFINITY);
        chart.add(
                series.label(),
                Arrays.stream(x)
                        .map(time -> time > limit && time < limit * LATE ? limit : time)
                        .toArray(),
                Arrays.stream(x).map(meanGap::applyAsDouble).toArray());
    }

    /** More islands than threads, each with its own count of iterations, stand in for a larger machine. */
    private static boolean isSimulated(Series series) {
        SolverOptions options = series.options();
        return options.time().isEmpty() && options.islands() > options.threads();
    }

    /** What the labels of a family share. */
    private static String nameOf(List<Series> family, String option) {
        String name = family.get(0).label().replaceAll(option + "=\\d+ ?", "").strip();
        return name.isEmpty() ? "measured" : name;
    }

    private static double[] each(List<Series> family, ToDoubleFunction<Series> figure) {
        return family.stream().mapToDouble(figure).toArray();
    }

    private static double[] samples(ToDoubleFunction<Double> ofShare) {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(sample -> ofShare.applyAsDouble((double) sample / SAMPLES))
                .toArray();
    }
}
