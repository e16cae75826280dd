package org.binroute.study.compare;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The trials of one scenario, over all seeds and one problem or several, against those of {@code base}. */
record Summary(String scenario, String base, List<Trial> trials) {
    static List<Summary> byScenario(List<Trial> trials) {
        return grouped(trials, Trial::scenario).entrySet().stream()
                .map(group -> new Summary(group.getKey(), Comparison.BASE, group.getValue()))
                .toList();
    }

    /** Keeps the order of the trials. */
    static Map<String, List<Trial>> grouped(List<Trial> trials, Function<Trial, String> key) {
        return trials.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
    }

    /** Whether it is what the others are set against. */
    boolean isBase() {
        return scenario.equals(base);
    }

    /** Whether it ever serves fewer points than the base, which would make it look cheap. */
    boolean fallsShort() {
        return trials.stream().anyMatch(trial -> trial.shortfall() > 0);
    }

    boolean isComparable() {
        return trials.stream().allMatch(trial -> trial.shortfall() == 0);
    }

    SummaryStatistics values(Measure measure) {
        SummaryStatistics values = new SummaryStatistics();
        trials.forEach(trial -> values.addValue(measure.of(trial.answer())));
        return values;
    }

    /** The changes against the base, seed by seed; none where the two do different work. */
    SummaryStatistics changes(Measure measure) {
        SummaryStatistics changes = new SummaryStatistics();
        if (isComparable() || measure.equals(Measure.UNSERVED)) {
            trials.forEach(trial -> changes.addValue(measure.change(trial.answer(), trial.base())));
        }
        return changes;
    }

    /** The standard deviation over seeds, as a mean over problems; NaN with one seed. */
    double spread(Measure measure) {
        return grouped(trials, Trial::problem).values().stream()
                .map(ofOneProblem -> new Summary(scenario, base, ofOneProblem).values(measure))
                .mapToDouble(values -> values.getN() < 2 ? Double.NaN : values.getStandardDeviation())
                .average()
                .orElseThrow();
    }

    /** What a reader must know about unserved points; empty if there is nothing to say. */
    String warning() {
        SummaryStatistics unserved = values(Measure.UNSERVED);
        long least = Math.round(unserved.getMin());
        long most = Math.round(unserved.getMax());
        String left = most == 0
                ? "serves every point"
                : "leaves " + (least == most ? "" : least + " to ") + most + (most == 1 ? " point" : " points")
                        + " unserved";
        if (isComparable()) {
            return most == 0 ? "" : left;
        }
        boolean more = trials.stream()
                .anyMatch(trial -> trial.answer().unserved() > trial.base().unserved());
        String worse = more ? ", more than the base" : ", of a higher priority than the base leaves";
        return left + (fallsShort() ? worse : ", which is better than the base") + "; their costs cannot be compared";
    }
}
