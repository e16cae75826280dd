package org.binroute.study.bench;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.binroute.io.text.Spelling;
import org.binroute.model.InputException;
import org.binroute.study.campaign.Outline;
import org.binroute.study.campaign.Variant;
import org.binroute.study.campaign.Way;

/**
 * A campaign's variant at one point of its grid: one row of the results.
 *
 * @param baseline the label of the entrant that it is compared with
 * @param checksForecast whether it simulates its baseline
 */
record Entrant(Variant variant, String baseline, boolean checksForecast) {
    private static final int MOST = 1000;

    /** What every outside solver is given. Unless its template has their blank, other axes would only repeat its runs. */
    private static final List<String> OUTSIDE_AXES =
            List.of(Variant.TIME, Variant.THREADS, Variant.CORES, Variant.COMMAND);

    static List<Entrant> allOf(Campaign campaign) {
        List<Map<String, String>> points = gridPoints(campaign);
        Map<String, Entrant> byLabel = new LinkedHashMap<>();
        for (Map<String, String> point : points) {
            String baseline = baselineAt(campaign, point, points.get(0));
            for (Variant named : campaign.variants()) {
                Variant variant = at(campaign, named, point);
                byLabel.putIfAbsent(variant.label(), new Entrant(variant, baseline, false));
            }
        }
        for (Entrant entrant : byLabel.values()) {
            if (!byLabel.containsKey(entrant.baseline)) {
                throw new InputException(Spelling.unknown("baseline", entrant.baseline, byLabel.keySet()));
            }
        }
        return List.copyOf(byLabel.values());
    }

    Entrant as(Variant other) {
        return new Entrant(other, baseline, checksForecast);
    }

    /** For a real run on several cores: its forecast from one. */
    Optional<Entrant> forecast() {
        if (variant.way() != Way.COLD || variant.count(Variant.CORES) < 2) {
            return Optional.empty();
        }
        Variant simulated = variant.with(Variant.FORECAST_FROM, "1").labelled(variant.label() + " from 1");
        return Optional.of(new Entrant(simulated, variant.label(), true));
    }

    /** Named variants are compared at the same point of the grid; a lone one is compared with its first point. */
    private static String baselineAt(Campaign campaign, Map<String, String> point, Map<String, String> firstPoint) {
        List<Variant> named = campaign.variants();
        String wanted =
                Objects.requireNonNullElse(campaign.baseline(), named.get(0).label());
        return named.stream()
                .filter(variant -> variant.label().equals(wanted))
                .map(variant -> at(campaign, variant, named.size() > 1 ? point : firstPoint))
                .map(Variant::label)
                .findFirst()
                .orElse(wanted);
    }

    private static Variant at(Campaign campaign, Variant named, Map<String, String> point) {
        Map<String, String> changes = new LinkedHashMap<>(point);
        if (named.isOutside()) {
            changes.keySet().removeIf(axis -> !OUTSIDE_AXES.contains(axis) && !named.isToldOf(axis));
        }
        Map<String, List<String>> axes = campaign.outline().axes();
        String place = changes.entrySet().stream()
                .filter(change -> axes.getOrDefault(change.getKey(), List.of()).size() > 1)
                .map(change -> change.getKey() + "=" + change.getValue())
                .collect(joining(" "));
        boolean placeSuffices = !place.isEmpty() && campaign.variants().size() == 1;
        Variant variant = Outline.withoutBudgetIfAmong(named, changes).withAll(changes);
        if (variant.isOutside()) {
            requireBudget(variant);
        }
        return variant.labelled(placeSuffices ? place : (named.label() + " " + place).strip());
    }

    private static void requireBudget(Variant outside) {
        boolean counts = outside.isToldOf(Variant.ITERATIONS);
        if (counts && !outside.has(Variant.ITERATIONS)) {
            throw new InputException(
                    "the outside solver '" + outside.label() + "' needs iterations, for its {iterations}");
        }
        if (!outside.has(Variant.TIME) && (!counts || outside.isToldOf("seconds"))) {
            throw new InputException("the outside solver '" + outside.label() + "' needs a time");
        }
    }

    private static List<Map<String, String>> gridPoints(Campaign campaign) {
        List<Map<String, String>> points = List.of(Map.of());
        for (Map.Entry<String, List<String>> axis : campaign.outline().axes().entrySet()) {
            if ((long) points.size()
                            * axis.getValue().size()
                            * campaign.variants().size()
                    > MOST) {
                throw new InputException("the grid gives more than the limit of " + MOST + " variants");
            }
            List<Map<String, String>> extended = new ArrayList<>();
            for (Map<String, String> point : points) {
                for (String value : axis.getValue()) {
                    Map<String, String> longer = new LinkedHashMap<>(point);
                    longer.put(axis.getKey(), value);
                    extended.add(longer);
                }
            }
            points = extended;
        }
        return points;
    }
}
