package org.binroute.study.bench;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.binroute.model.Objective;
import org.binroute.study.bench.ServiceClient.Answer;
import org.binroute.study.bench.ServiceClient.Load;
import org.binroute.study.campaign.Variant;
import org.binroute.study.page.Cell;
import org.binroute.study.page.Table;

/** How many plans a minute a service makes, how good they are, and how long callers wait for them. */
public final class ServiceReport {
    private final List<Load> loads;
    private final double targetGap;
    private final Map<String, BestKnown> best = new HashMap<>();

    /** The gap is NaN if a plan serves less than the best known. */
    private record Row(Load load, long plans, double gap, Histogram micros) {
        double perMinute() {
            return plans * 60e9 / load.nanos();
        }

        double millis(double percentile) {
            return plans == 0 ? Double.NaN : micros.getValueAtPercentile(percentile) / 1e3;
        }

        int threads() {
            return load.variant().options().threads();
        }

        String budget() {
            return load.variant()
                    .value(Variant.TIME)
                    .orElseGet(() -> load.variant()
                            .value(Variant.ITERATIONS)
                            .map(count -> count + " iterations")
                            .orElse("the default"));
        }
    }

    ServiceReport(List<Load> loads, Map<String, BestKnown> references, double targetGap) {
        this.loads = loads;
        this.targetGap = targetGap;
        Map<String, Objective> found = new HashMap<>();
        answers().forEach(answer -> {
            if (answer.objective() != null) {
                found.merge(name(answer), answer.objective(), (one, other) -> other.isBetterThan(one) ? other : one);
            }
        });
        found.forEach((name, objective) -> {
            BestKnown own = new BestKnown(objective, false);
            best.put(name, references.getOrDefault(name, own).unlessOutservedBy(own));
        });
    }

    public boolean hasFailures() {
        return failures().findAny().isPresent();
    }

    public String toText() {
        List<Row> rows = loads.stream().map(this::row).toList();
        Table table = new Table(
                "Variant", "Clients", "Plans", "Refused", "Failed", "A minute", "Gap %", "Median ms", "99% ms");
        for (Row row : rows) {
            long failed = row.load.answers().stream()
                    .filter(answer -> answer.failure() != null)
                    .count();
            table.add(
                    Cell.text(row.load.variant().label()),
                    Cell.number(row.load.clients()),
                    Cell.number(row.plans),
                    Cell.number(row.load.answers().size() - row.plans - failed),
                    Cell.number(failed),
                    Cell.number(row.perMinute(), 0),
                    Cell.number(row.gap, 2),
                    Cell.number(row.millis(50), 0),
                    Cell.number(row.millis(99), 0));
        }
        StringBuilder text = new StringBuilder(finding(rows) + "\n\n" + table.toText());
        if (!best.values().stream().allMatch(BestKnown::listed)) {
            text.append("Where no reference.csv has a best cost, the gap is from the best of these plans.\n");
        }
        failures().distinct().limit(5).forEach(cause -> text.append("Failed: " + Cell.text(cause) + "\n"));
        return text.toString();
    }

    private String finding(List<Row> rows) {
        String target = "a mean gap of " + Cell.number(targetGap, 2) + "%";
        return rows.stream()
                .filter(row -> row.gap <= targetGap)
                .max(Comparator.comparingDouble(Row::perMinute))
                .map(row -> String.format(
                        Locale.ROOT,
                        "Within %s, the service makes %.0f plans a minute, with a budget of %s and %d %s for each."
                                + " The 99th percentile of an answer is %.0f ms.",
                        target,
                        row.perMinute(),
                        row.budget(),
                        row.threads(),
                        row.threads() == 1 ? "thread" : "threads",
                        row.millis(99)))
                .orElse("No variant is within " + target + "; try a longer --time.");
    }

    private Row row(Load load) {
        Histogram micros = new Histogram(3);
        double gaps = 0;
        for (Answer answer : load.answers()) {
            Objective objective = answer.objective();
            if (objective != null) {
                micros.recordValue(answer.nanos() / 1000);
                gaps += best.getOrDefault(name(answer), BestKnown.NONE).gapOf(objective.cost(), objective.unserved());
            }
        }
        return new Row(load, micros.getTotalCount(), gaps / micros.getTotalCount(), micros);
    }

    private Stream<Answer> answers() {
        return loads.stream().flatMap(load -> load.answers().stream());
    }

    private Stream<String> failures() {
        return answers().map(Answer::failure).filter(Objects::nonNull);
    }

    private static String name(Answer answer) {
        return answer.run().instance().name();
    }
}
