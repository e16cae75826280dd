package org.binroute.study.compare;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** A comparison's result in words. Serving points comes before cost, as it does between plans. */
final class Conclusion {
    /** Less than this shows as 0.00%. */
    private static final double LEAST_PERCENT = 0.005;

    private Conclusion() {}

    /** The base comes first among the rows. */
    static String of(List<Summary> rows) {
        List<Summary> variants = rows.subList(1, rows.size());
        List<Summary> better = variants.stream()
                .filter(row -> !row.isComparable() && !row.fallsShort())
                .toList();
        List<Summary> worse = variants.stream().filter(Summary::fallsShort).toList();
        String cost = variants.stream()
                .filter(Summary::isComparable)
                .min(Comparator.comparingDouble(row -> row.changes(Measure.COST).getMean()))
                .map(row -> cheapest(row, variants.size() == 1, !better.isEmpty() || !worse.isEmpty()))
                .orElse("");
        return (served("More", better) + cost + served("Fewer", worse)).strip();
    }

    private static String served(String how, List<Summary> rows) {
        return rows.isEmpty()
                ? ""
                : rows.stream()
                        .map(Conclusion::quoted)
                        .collect(joining(", ", how + " points are served than in the base with ", ". "));
    }

    private static String cheapest(Summary row, boolean alone, boolean othersDiffer) {
        SummaryStatistics change = row.changes(Measure.COST);
        String amount = Math.abs(change.getMean()) < LEAST_PERCENT
                ? "the same as the base"
                : String.format(
                        Locale.ROOT,
                        "%.2f%% %s than the base",
                        Math.abs(change.getMean()),
                        change.getMean() < 0 ? "less" : "more");
        String subject = alone
                ? "The variant " + quoted(row)
                : "The cheapest variant" + (othersDiffer ? " that serves as many points" : "") + " is " + quoted(row)
                        + ", which";
        boolean unsure = change.getMin() <= -LEAST_PERCENT && change.getMax() >= LEAST_PERCENT;
        return subject + " costs " + amount
                + (unsure ? " on average, but less in some runs and more in others. " : ". ");
    }

    private static String quoted(Summary row) {
        return "'" + row.scenario() + "'";
    }
}
