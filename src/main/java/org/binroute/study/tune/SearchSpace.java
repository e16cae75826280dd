package org.binroute.study.tune;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.SolverOptions;
import org.binroute.model.InputException;
import org.binroute.study.campaign.Outline;
import org.binroute.study.campaign.Variant;

/** The defaults to beat, and the changes to try on them. */
final class SearchSpace {
    private static final List<String> NOT_RACED = List.of(
            Variant.TIME,
            Variant.ITERATIONS,
            Variant.PROFILED,
            Variant.JVM,
            Variant.CORES,
            Variant.FORECAST_FROM,
            Variant.LAUNCHER,
            Variant.COMMAND);
    private static final List<String> TOPOLOGIES = List.of("none", "ring", "shuffle");

    private final Variant fixed;
    private final Map<String, List<String>> raced = new LinkedHashMap<>();

    SearchSpace(Outline outline) {
        Map<String, String> single = new LinkedHashMap<>();
        outline.axes().forEach((name, values) -> {
            if (values.size() == 1) {
                single.put(name, values.get(0));
            } else if (NOT_RACED.contains(name)) {
                throw new InputException(name + " cannot be raced; give it one value");
            } else {
                raced.put(name, values);
            }
        });
        fixed = Outline.withoutBudgetIfAmong(outline.base(), single).withAll(single);
        if (fixed.isOutside()) {
            throw new InputException("an outside solver cannot be tuned; compare it with bench");
        }
    }

    Variant fixed() {
        return fixed;
    }

    /** The defaults, then every single change that makes a difference. */
    List<Candidate> candidates(Variant defaults) {
        List<Candidate> candidates = new ArrayList<>(List.of(new Candidate(defaults, Map.of())));
        Map<String, List<String>> axes = raced.isEmpty() ? usualAxes(defaults) : raced;
        axes.forEach((name, values) -> values.forEach(value -> {
            Candidate changed = new Candidate(defaults, Map.of(name, value));
            if (candidates.stream().noneMatch(other -> other.variant().solvesLike(changed.variant()))) {
                candidates.add(changed);
            }
        }));
        return candidates;
    }

    private Map<String, List<String>> usualAxes(Variant defaults) {
        Map<String, List<String>> axes = new LinkedHashMap<>();
        // With a count of iterations, threads change nothing, and more islands are simply more work.
        // With a count of cores, each has one thread and one island.
        if (!defaults.has(Variant.ITERATIONS) && !defaults.has(Variant.CORES)) {
            int threads = defaults.options().threads();
            axes.put(Variant.THREADS, counts(threads / 4, threads / 2));
            axes.put(Variant.ISLANDS, counts(threads * 2, threads * 4));
        }
        axes.put("topology", TOPOLOGIES);
        defaults.settingsInForce().forEach((name, value) -> {
            if (value.matches("[\\d.]+")) {
                axes.put(name, halfAndDouble(name, new BigDecimal(value)));
            }
        });
        fixed.values().keySet().forEach(axes::remove);
        return axes;
    }

    private List<String> halfAndDouble(String setting, BigDecimal value) {
        return Stream.of("0.5", "2")
                .map(factor -> value.multiply(new BigDecimal(factor))
                        .stripTrailingZeros()
                        .toPlainString())
                .filter(changed -> isInRange(setting, changed))
                .toList();
    }

    private boolean isInRange(String setting, String value) {
        try {
            fixed.with(setting, value);
            return true;
        } catch (InputException outOfRange) {
            return false;
        }
    }

    private static List<String> counts(int... counts) {
        return IntStream.of(counts)
                .filter(count -> count >= 1 && count <= SolverOptions.MAX_PARALLELISM)
                .mapToObj(Integer::toString)
                .toList();
    }
}
