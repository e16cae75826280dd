package org.binroute.study.bench;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.binroute.io.text.Spelling;
import org.binroute.model.InputException;
import org.binroute.study.campaign.Outline;
import org.binroute.study.campaign.Variant;

/**
 * A campaign's variant at one point of its grid: one row of the results.
 *
 * @param baseline the label of the entrant that it is compared with
 */
record Entrant(Variant variant, String baseline) {
    private static final int MOST = 1000;

    /** What a command template can be told; other axes of the grid would only repeat its runs. */
    private static final List<String> OUTSIDE_AXES = List.of(Variant.TIME, Variant.THREADS, Variant.COMMAND);

    static List<Entrant> allOf(Campaign campaign) {
        List<Map<String, String>> points = gridPoints(campaign);
        Map<String, Entrant> byLabel = new LinkedHashMap<>();
        for (Map<String, String> point : points) {
            String baseline = baselineAt(campaign, point, points.get(0));
            for (Variant named : campaign.variants()) {
                Variant variant = at(campaign, named, point);
                byLabel.putIfAbsent(variant.label(), new Entrant(variant, baseline));
            }
        }
        for (Entrant entrant : byLabel.values()) {
            if (!byLabel.containsKey(entrant.baseline)) {
                throw new InputException(Spelling.unknown("baseline", entrant.baseline, byLabel.keySet()));
            }
        }
        return List.copyOf(byLabel.values());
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
            changes.keySet().retainAll(OUTSIDE_AXES);
        }
        Map<String, List<String>> axes = campaign.outline().axes();
        String place = changes.entrySet().stream()
                .filter(change -> axes.getOrDefault(change.getKey(), List.of()).size() > 1)
                .map(change -> change.getKey() + "=" + change.getValue())
                .collect(joining(" "));
        boolean placeSuffices = !place.isEmpty() && campaign.variants().size() == 1;
        Variant variant = Outline.withoutBudgetIfAmong(named, changes).withAll(changes);
        if (variant.isOutside() && variant.value(Variant.TIME).isEmpty()) {
            throw new InputException("the outside solver '" + named.label() + "' needs a time");
        }
        return variant.labelled(placeSuffices ? place : (named.label() + " " + place).strip());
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
