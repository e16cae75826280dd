package org.binroute.study.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** A range that ends on round numbers, laid along a stretch of pixels. */
record Axis(List<Double> ticks, boolean logarithmic, double startPixel, double endPixel) {
    private static final int MOST_STEPS = 6;

    static Axis linear(DoubleStream values, double startPixel, double endPixel) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double least = range.getCount() == 0 ? 0 : range.getMin();
        double most = range.getCount() == 0 ? 0 : range.getMax();
        if (most - least <= 1e-9 * Math.max(1, Math.abs(most))) {
            most = least + Math.max(1, Math.abs(least) / 100);
        }
        double step = roundStep((most - least) / MOST_STEPS);
        List<Double> ticks = LongStream.rangeClosed(
                        (long) Math.floor(least / step + 1e-9), (long) Math.ceil(most / step - 1e-9))
                .mapToObj(multiple -> multiple * step)
                .toList();
        return new Axis(ticks, false, startPixel, endPixel);
    }

    /** Ticks at powers of two over a short range, as of thread counts, and at powers of ten over a long one. */
    static Axis logarithmic(DoubleStream values, double startPixel, double endPixel) {
        DoubleSummaryStatistics range =
                values.filter(value -> value > 0 && Double.isFinite(value)).summaryStatistics();
        double least = range.getCount() == 0 ? 1 : range.getMin();
        double most = Math.max(2 * least, range.getMax());
        double base = least >= 1 && most / least <= 256 ? 2 : 10;
        List<Double> ticks = LongStream.rangeClosed((long) Math.floor(Math.log(least) / Math.log(base) + 1e-9), (long)
                        Math.ceil(Math.log(most) / Math.log(base) - 1e-9))
                .mapToObj(power -> Math.pow(base, (double) power))
                .toList();
        return new Axis(ticks, true, startPixel, endPixel);
    }

    private static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(factor -> factor * power)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * power);
    }

    /** Not finite where the value has no place on this axis. */
    double pixel(double value) {
        double first = scaled(ticks.get(0));
        double share = (scaled(value) - first) / (scaled(ticks.get(ticks.size() - 1)) - first);
        return startPixel + share * (endPixel - startPixel);
    }

    static String label(double tick) {
        return new BigDecimal(tick, new MathContext(12)).stripTrailingZeros().toPlainString();
    }

    private double scaled(double value) {
        return logarithmic ? Math.log(value) : value;
    }
}
