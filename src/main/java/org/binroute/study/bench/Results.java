package org.binroute.study.bench;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.binroute.study.campaign.Measurement;
import org.binroute.study.campaign.PairedDifference;
import org.binroute.study.campaign.RunResult;
import org.binroute.study.campaign.Variant;

/** A finished campaign, and the figures that compare one of its series with another. */
record Results(String name, List<Series> series, double targetGap) {
    /** An instance whose name is not among the {@code references} is measured from its best run. */
    static Results of(
            Campaign campaign, List<Entrant> entrants, List<RunResult> runs, Map<String, BestKnown> references) {
        Map<String, BestKnown> best = new HashMap<>();
        runs.stream()
                .collect(groupingBy(result -> result.run().instance().name()))
                .forEach((instance, own) -> {
                    BestKnown found = BestKnown.among(own);
                    best.put(instance, references.getOrDefault(instance, found).unlessOutservedBy(found));
                });
        Map<String, List<Score>> byLabel = runs.stream()
                .map(result -> new Score(
                        result,
                        best.getOrDefault(result.run().instance().name(), BestKnown.NONE),
                        campaign.targetGap()))
                .collect(groupingBy(score -> score.run().variant().label()));
        List<Series> series = entrants.stream()
                .map(entrant -> new Series(
                        entrant.baseline(),
                        entrant.checksForecast(),
                        byLabel.getOrDefault(entrant.variant().label(), List.of())))
                .toList();
        return new Results(campaign.outline().name(), series, campaign.targetGap());
    }

    List<Score> scores() {
        return series.stream().flatMap(each -> each.scores().stream()).toList();
    }

    boolean leavesPointsOut() {
        return scores().stream().anyMatch(score -> score.measured(Measurement::unserved) > 0);
    }

    /** By the instance's name, in the campaign's order. */
    Map<String, BestKnown> bestKnown() {
        Map<String, BestKnown> best = new LinkedHashMap<>();
        series.get(0).scores().forEach(score -> best.put(score.run().instance().name(), score.best()));
        return best;
    }

    /** Empty for a baseline itself. */
    Optional<Series> baselineOf(Series one) {
        return series.stream()
                .filter(other ->
                        other.label().equals(one.baseline()) && !other.label().equals(one.label()))
                .findFirst();
    }

    /** Without any pairs for a baseline itself. */
    PairedDifference againstBaseline(Series one) {
        return baselineOf(one).map(one::against).orElseGet(PairedDifference::of);
    }

    /** The groups of series that differ in the count of threads, islands or cores alone, each ordered by it. */
    List<Family> familiesAlong(String option) {
        return series.stream()
                .filter(each -> !each.variant().isOutside() && !each.checksForecast())
                .filter(each -> each.variant().has(option))
                .sorted(Comparator.comparingInt(each -> each.variant().count(option)))
                .collect(groupingBy(each -> Family.sharedBy(each.variant(), option), LinkedHashMap::new, toList()))
                .values()
                .stream()
                .map(members -> new Family(option, members))
                .filter(family -> family.least() < family.most() || option.equals(Variant.CORES))
                .toList();
    }
}
