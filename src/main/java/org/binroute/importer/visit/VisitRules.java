package org.binroute.importer.visit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binroute.importer.fleet.Cycle;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Quantities;
import org.binroute.importer.value.Weekdays;
import org.binroute.io.yaml.YamlNode;

/**
 * What a row, or the fleet file for all rows, says about visits. Empty lists mean that it is silent.
 *
 * @param calls how it is visited today
 */
public record VisitRules(
        Optional<Integer> frequency,
        List<List<String>> patterns,
        Optional<Integer> washFrequency,
        Optional<Integer> priority,
        Optional<Double> skipCost,
        List<Call> calls) {

    public static VisitRules defaults(Fleet fleet) {
        Optional<YamlNode> bins = fleet.root().field("bins");
        Cycle cycle = fleet.cycle();
        return new VisitRules(
                bins.flatMap(found -> found.field("frequency", text -> cycle.visits(text, false))),
                bins.stream()
                        .flatMap(found -> found.items("patterns").stream())
                        .flatMap(pattern ->
                                pattern.as(text -> cycle.patterns(text.replace(';', '+'), Weekdays.ENGLISH)).stream())
                        .toList(),
                bins.flatMap(found -> found.field("washFrequency", text -> cycle.visits(text, false))),
                bins.flatMap(found -> found.field("priority", Quantities::whole)),
                bins.flatMap(found -> found.field("skipCost", Quantities::amount)),
                List.of());
    }

    /** For two bins at one point, the stricter rule holds, and only a point of optional bins is optional. */
    public VisitRules and(VisitRules other) {
        List<List<String>> shared =
                patterns.stream().filter(other.patterns::contains).toList();
        if (shared.isEmpty() && !patterns.isEmpty() && !other.patterns.isEmpty()) {
            throw new BadValue("it allows no pattern of days that the rest of its group allows");
        }
        return new VisitRules(
                greater(frequency, other.frequency),
                shared.isEmpty() ? (patterns.isEmpty() ? other.patterns : patterns) : shared,
                greater(washFrequency, other.washFrequency),
                greater(priority, other.priority),
                skipCost.flatMap(cost -> other.skipCost.map(more -> cost + more)),
                Stream.concat(calls.stream(), other.calls.stream().filter(call -> !days().contains(call.day())))
                        .toList());
    }

    private static Optional<Integer> greater(Optional<Integer> one, Optional<Integer> other) {
        return Stream.of(one, other).flatMap(Optional::stream).max(Integer::compare);
    }

    public VisitRules withCalls(List<Call> others) {
        return new VisitRules(frequency, patterns, washFrequency, priority, skipCost, others);
    }

    /** The days on which it is visited today, in order. */
    public Set<Integer> days() {
        return calls.stream().map(Call::day).collect(Collectors.toCollection(TreeSet::new));
    }
}
