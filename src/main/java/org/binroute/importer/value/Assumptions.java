package org.binroute.importer.value;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Counts the defaults that decide a result, so that none is applied without a word. */
public final class Assumptions {
    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private final Set<String> current = new LinkedHashSet<>();

    /** Notes a default that the current row or point uses, and the field of the fleet file that sets it. */
    public void add(String assumption, String field) {
        current.add(assumption + " (see \"" + field + "\" in the fleet file)");
    }

    /** Ends the current row or point. */
    public void next() {
        current.forEach(assumption -> counts.merge(assumption, 1, Integer::sum));
        current.clear();
    }

    public void tell(String noun, Notes notes) {
        next();
        counts.forEach(
                (assumption, count) -> notes.tell("  assumed for " + Notes.count(count, noun) + ": " + assumption));
    }
}
