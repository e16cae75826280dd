package org.binroute.importer.value;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** Tells the user how their files were understood, as it happens, so that an error comes with its context. */
public final class Notes {
    public static final Notes NONE = new Notes(fact -> {}, warning -> {});

    private static final int LISTED = 8;

    private final Consumer<String> facts;
    private final Consumer<String> warnings;

    public Notes(Consumer<String> facts, Consumer<String> warnings) {
        this.facts = facts;
        this.warnings = warnings;
    }

    public void tell(String fact) {
        facts.accept(fact);
    }

    public void warn(String warning) {
        warnings.accept(warning);
    }

    /** The first few items, and how many more there are. */
    public static String some(List<String> items) {
        return items.size() <= LISTED
                ? String.join(", ", items)
                : String.join(", ", items.subList(0, LISTED)) + " and " + (items.size() - LISTED) + " more";
    }

    public static String quoted(Collection<String> items) {
        return some(items.stream().map(item -> '"' + item + '"').toList());
    }

    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
