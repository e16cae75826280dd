package org.binroute.study.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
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
        LineChart unserved = new LineChart("Points left out", "Seconds", "Mean points").logX();
        for (Series series : results.series()) {
            double end = series.worst(score -> score.measured(Measurement::seconds));
            double[] byRatio = samples(share -> end * Math.pow(1000, share - 1));
            double[] evenly = samples(share -> end * (1 + share) / 2);
            addMeans(unserved, series, byRatio, Score::unservedAt);
            if (series.hasGaps()) {
                addMeans(whole, series, byRatio, Score::gapAt);
                addMeans(late, series, evenly, Score::gapAt);
            }
        }
        List<LineChart> charts = new ArrayList<>(results.leavesPointsOut() ? List.of(unserved) : List.of());
        if (results.series().stream().anyMatch(Series::hasGaps)) {
            charts.addAll(List.of(whole, late));
        }
        return charts;
    }

    /** A whisker that ends at 1 or at the longest one-core run may reach further. */
    static List<LineChart> speedUps(List<Scaling> scalings) {
        List<Scaling> measured = scalings.stream()
                .filter(scaling -> scaling.oneCore().size() > 1)
                .toList();
        if (measured.isEmpty()) {
            return List.of();
        }
        LineChart chart = new LineChart(
                        "Speed-up at equal cost, with 95% intervals", "Cores or threads", "Times as long on one core")
                .logX();
        for (Scaling scaling : measured) {
            Family family = scaling.family();
            Function<ToDoubleFunction<SpeedUp>, double[]> figures = figure -> family.each(
                    member -> scaling.speedUp(member).clamped(figure.applyAsDouble(scaling.speedUp(member))));
            chart.add(nameOf(family), family.each(family::countOf), figures.apply(SpeedUp::estimate))
                    .withIntervals(figures.apply(SpeedUp::low), figures.apply(SpeedUp::high));
        }
        return List.of(chart);
    }

    /** None where the campaign varies neither cores, threads nor islands. */
    List<LineChart> byCount() {
        List<LineChart> charts = new ArrayList<>();
        for (String option : List.of(Variant.CORES, Variant.THREADS, Variant.ISLANDS)) {
            List<Family> families = results.familiesAlong(option);
            if (results.leavesPointsOut()) {
                addByCount(
                        charts,
                        families,
                        "Points left out by ",
                        "Mean points",
                        series -> series.mean(score -> score.measured(Measurement::unserved)));
            }
            addByCount(charts, families, "Quality by ", GAP, Series::meanGap);
        }
        addByCount(
                charts,
                results.familiesAlong(Variant.THREADS),
                "Throughput by ",
                "Times the iterations a second",
                new Throughput(results)::ratio);
        return charts;
    }

    private static void addByCount(
            List<LineChart> charts, List<Family> families, String title, String unit, ToDoubleFunction<Series> figure) {
        if (!families.isEmpty()) {
            String option = families.get(0).option();
            LineChart chart = new LineChart(title + option, "Count of " + option, unit).logX();
            families.forEach(family -> chart.add(nameOf(family), family.each(family::countOf), family.each(figure)));
            charts.add(chart);
        }
    }

    /** For each variant, the share of instances and seeds on which it is within x% of the best variant. */
    LineChart performanceProfile() {
        List<BestKnown> winners = IntStream.range(
                        0, results.series().get(0).scores().size())
                .mapToObj(run -> BestKnown.among(results.series().stream()
                        .map(series -> series.scores().get(run).result())
                        .toList()))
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
            chart.add(results.series().get(index).title(), x, y);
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
    private static void addMeans(
            LineChart chart, Series series, double[] times, ToDoubleBiFunction<Score, Double> figure) {
        List<Score> runs = series.scores().stream()
                .filter(score -> score.result().isSolved())
                .toList();
        ToDoubleFunction<Double> mean = time -> runs.stream()
                .mapToDouble(run -> figure.applyAsDouble(run, time))
                .average()
                .orElse(Double.NaN);
        double[] x = Arrays.stream(times)
                .filter(time -> Double.isFinite(mean.applyAsDouble(time)))
                .toArray();
        // Runs end a few milliseconds late, which must not stretch the axis to its next round number.
        double limit = series.options().time().map(time -> time.toNanos() / 1e9).orElse(Double.POSITIVE_INFINITY);
        chart.add(
                series.title(),
                Arrays.stream(x)
                        .map(time -> time > limit && time < limit * LATE ? limit : time)
                        .toArray(),
                Arrays.stream(x).map(mean::applyAsDouble).toArray());
    }

    private static String nameOf(Family family) {
        String name = family.name().isEmpty() ? family.option() : family.name();
        return name
                + family.members().stream()
                        .filter(Charts::standsInForCores)
                        .findFirst()
                        .map(member -> " (simulated from " + family.countOf(member) + " on)")
                        .orElse("");
    }

    /** So do more islands than threads, when each has its own count of iterations. */
    private static boolean standsInForCores(Series series) {
        SolverOptions options = series.options();
        return series.isSimulated() || (!series.variant().isTimed() && options.islands() > options.threads());
    }

    private static double[] samples(ToDoubleFunction<Double> ofShare) {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(sample -> ofShare.applyAsDouble((double) sample / SAMPLES))
                .toArray();
    }
}
