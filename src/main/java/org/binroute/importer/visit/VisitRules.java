package org.binroute.importer.visit;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binroute.importer.fleet.BinDefaults;
import org.binroute.importer.fleet.Cycle;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.value.Quantities;
import org.binroute.importer.value.Weekdays;
import org.binroute.importer.value.Words;

/**
 * What a row, or the fleet file for all rows, says about visits. Empty lists mean that it is silent.
 *
 * @param calls how it is visited today
 * @param named its visits with their rounds, where those only give the crews their names
 * @param holds what its rows lock
 */
public record VisitRules(
        Optional<Integer> frequency,
        List<List<String>> patterns,
        Optional<Integer> washFrequency,
        Optional<Integer> priority,
        Optional<Double> skipCost,
        List<Call> calls,
        List<Call> named,
        List<Hold> holds) {

    public static VisitRules defaults(Fleet fleet) {
        BinDefaults bins = fleet.defaults();
        Cycle cycle = fleet.cycle();
        return new VisitRules(
                bins.field("frequency", text -> cycle.visits(text, false)),
                bins.field("patterns").stream()
                        .flatMap(found -> found.items().stream())
                        .flatMap(pattern ->
                                pattern.as(text -> cycle.patterns(text.replace(';', '+'), Weekdays.ENGLISH)).stream())
                        .toList(),
                bins.field("washFrequency", text -> cycle.visits(text, false)),
                bins.field("priority", Quantities::whole),
                bins.field("skipCost", Quantities::amount),
                List.of(),
                List.of(),
                List.of());
    }

    /** Whether one visit can always empty both bins. A row that is silent goes with any other. */
    public boolean goesWith(VisitRules other) {
        return (visits().isEmpty() || other.visits().isEmpty() || visits().equals(other.visits()))
                && (patterns.isEmpty() || other.patterns.isEmpty() || !Collections.disjoint(patterns, other.patterns))
                && (calls.isEmpty() || other.calls.isEmpty() || days().equals(other.days()))
                && (rounds().isEmpty() || other.rounds().isEmpty() || rounds().equals(other.rounds()));
    }

    /** Whether it says nothing of how often. */
    public boolean isSilent() {
        return visits().isEmpty() && patterns.isEmpty();
    }

    private Optional<Integer> visits() {
        Set<Integer> sizes = patterns.stream().map(List::size).collect(Collectors.toSet());
        return frequency
                .or(() -> sizes.stream().findFirst().filter(size -> sizes.size() == 1))
                .or(() -> Optional.of(calls.size()).filter(size -> size > 0 && patterns.isEmpty()));
    }

    private Set<List<String>> rounds() {
        return calls.stream()
                .map(call -> Words.of(call.round()))
                .filter(round -> !round.isEmpty())
                .collect(Collectors.toSet());
    }

    /** For two bins that go together, the stricter rule holds, and only a point of optional bins is optional. */
    public VisitRules and(VisitRules other) {
        List<List<String>> shared =
                patterns.stream().filter(other.patterns::contains).toList();
        return new VisitRules(
                greater(frequency, other.frequency),
                shared.isEmpty() ? (patterns.isEmpty() ? other.patterns : patterns) : shared,
                greater(washFrequency, other.washFrequency),
                greater(priority, other.priority),
                skipCost.flatMap(cost -> other.skipCost.map(more -> cost + more)),
                calls.isEmpty() || (rounds().isEmpty() && !other.rounds().isEmpty()) ? other.calls : calls,
                named.isEmpty() ? other.named : named,
                both(holds, other.holds));
    }

    private static Optional<Integer> greater(Optional<Integer> one, Optional<Integer> other) {
        return Stream.of(one, other).flatMap(Optional::stream).max(Integer::compare);
    }

    /** For a part of a row, such as one block of a street. */
    public VisitRules times(double part) {
        return new VisitRules(
                frequency, patterns, washFrequency, priority, skipCost.map(cost -> cost * part), calls, named, holds);
    }

    /** These rules, with the visits and locks of both rows for the same bins. */
    public VisitRules withVisits(VisitRules earlier, VisitRules later) {
        return new VisitRules(
                frequency,
                patterns,
                washFrequency,
                priority,
                skipCost,
                both(earlier.calls, later.calls),
                both(earlier.named, later.named),
                both(earlier.holds, later.holds));
    }

    private static <T> List<T> both(List<T> some, List<T> more) {
        return more.isEmpty()
                ? some
                : Stream.concat(some.stream(), more.stream()).toList();
    }

    /** The days on which it is visited today, in order. */
    public Set<Integer> days() {
        return calls.stream().map(Call::day).collect(Collectors.toCollection(TreeSet::new));
    }
}
