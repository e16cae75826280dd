package org.binroute.study.bench;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.binroute.SolverOptions;
import org.binroute.study.campaign.PairedDifference;
import org.binroute.study.campaign.RunResult;

/** A finished campaign, and the figures that compare one of its series with another. */
record Results(String name, List<Series> series, double targetGap) {
    /** An instance whose name is not among the {@code references} is measured from its best run. */
    static Results of(
            Campaign campaign, List<Entrant> entrants, List<RunResult> runs, Map<String, BestKnown> references) {
        Map<String, BestKnown> best = new LinkedHashMap<>(references);
        runs.stream()
                .collect(groupingBy(result -> result.run().instance().name()))
                .forEach((instance, own) ->
                        best.putIfAbsent(instance, BestKnown.among(own).orElse(BestKnown.NONE)));
        Map<String, List<Score>> byLabel = runs.stream()
                .map(result -> new Score(
                        result,
                        best.getOrDefault(result.run().instance().name(), BestKnown.NONE),
                        campaign.targetGap()))
                .collect(groupingBy(score -> score.run().variant().label()));
        List<Series> series = entrants.stream()
                .map(entrant -> new Series(
                        entrant.baseline(),
                        byLabel.getOrDefault(entrant.variant().label(), List.of())))
                .toList();
        return new Results(campaign.outline().name(), series, campaign.targetGap());
    }

    List<Score> scores() {
        return series.stream().flatMap(each -> each.scores().stream()).toList();
    }

    /** By the instance's name, in the campaign's order. */
    Map<String, BestKnown> bestKnown() {
        Map<String, BestKnown> best = new LinkedHashMap<>();
        series.get(0).scores().forEach(score -> best.put(score.run().instance().name(), score.best()));
        return best;
    }

    /** Without any pairs for a baseline itself. */
    PairedDifference againstBaseline(Series one) {
        return series.stream()
                .filter(other -> other.label().equals(one.baseline()))
                .filter(other -> !other.label().equals(one.label()))
                .map(other -> PairedDifference.between(one.results(), other.results()))
                .findFirst()
                .orElseGet(() -> PairedDifference.between(List.of(), List.of()));
    }

    /** The groups of series that differ in one option alone, each ordered by it. */
    List<List<Series>> familiesAlong(String option, ToIntFunction<SolverOptions> amount) {
        return series.stream()
                .filter(each -> !each.variant().isOutside())
                .sorted(Comparator.comparingInt(each -> amount.applyAsInt(each.options())))
                .collect(groupingBy(each -> each.variant().without(option).values(), LinkedHashMap::new, toList()))
                .values()
                .stream()
                .filter(family -> family.stream()
                                .mapToInt(each -> amount.applyAsInt(each.options()))
                                .distinct()
                                .count()
                        > 1)
                .toList();
    }
}
