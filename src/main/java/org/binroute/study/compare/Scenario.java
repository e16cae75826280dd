package org.binroute.study.compare;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.binroute.model.InputException;
import org.binroute.model.Problem;

/** Changes to a problem, under a label: the base of a comparison, or one of its variants. */
public final class Scenario {
    public static final Scenario UNCHANGED = of(List.of());

    private final String label;
    private final List<Change> changes;

    Scenario(String label, List<Change> changes) {
        this.label = label;
        this.changes = List.copyOf(changes);
    }

    static Scenario of(List<Change> changes) {
        return new Scenario(changes.stream().map(Change::toString).collect(joining(", ")), changes);
    }

    public static Scenario of(Factor factor, String value) {
        return of(List.of(new Change(factor, value.strip(), "")));
    }

    /** Reads changes such as {@code tank=600,fleet=-1}. */
    public static Scenario parse(String text) {
        List<Change> changes = new ArrayList<>();
        for (String part : text.split(",", -1)) {
            String[] sides = part.split("=", 2);
            if (sides.length < 2) {
                throw new InputException("expected changes such as tank=600,fleet=-1, not '" + text + "'");
            }
            Factor factor = Factor.named(sides[0].strip());
            if (changes.stream().anyMatch(earlier -> earlier.factor() == factor)) {
                throw new InputException("'" + text + "' sets " + factor.label() + " twice");
            }
            changes.add(new Change(factor, sides[1].strip(), ""));
        }
        return of(changes);
    }

    String label() {
        return label;
    }

    /** The base's changes, and then these. */
    Scenario over(Scenario base) {
        List<Change> all = new ArrayList<>(base.changes);
        all.addAll(changes);
        return new Scenario(label, all);
    }

    Scenario labelled(String other) {
        return new Scenario(other, changes);
    }

    Problem applyTo(Problem problem) {
        return applyTo(problem, warning -> {});
    }

    Problem applyTo(Problem problem, Consumer<String> warnings) {
        List<Change> standing = new ArrayList<>();
        for (Change change : changes) {
            standing.removeIf(change::overrides);
            standing.add(change);
        }
        standing.sort(Comparator.comparing(change -> Factor.ALL.indexOf(change.factor())));
        Problem changed = problem;
        for (Change change : standing) {
            changed = change.applyTo(changed, warnings);
        }
        return changed;
    }
}
