package org.binroute.io.bins;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.binroute.io.bins.fleet.Fleet;
import org.binroute.io.bins.fleet.Trucks;
import org.binroute.io.bins.value.Notes;
import org.binroute.io.yaml.YamlNode;
import org.binroute.model.Problem;

/** Tells which defaults decided the result, so that none is applied without a word. */
final class Assumptions {
    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private final Set<String> current = new LinkedHashSet<>();

    /** Notes a default that the current row or point uses. */
    void add(String assumption) {
        current.add(assumption);
    }

    /** Ends the current row or point. */
    void next() {
        current.forEach(assumption -> counts.merge(assumption, 1, Integer::sum));
        current.clear();
    }

    void tell(String noun, Notes notes) {
        next();
        counts.forEach(
                (assumption, count) -> notes.tell("  assumed for " + Notes.count(count, noun) + ": " + assumption));
    }

    /** What follows from the fields that a fleet file leaves out. */
    static void ofFleet(Fleet fleet, Problem problem, Notes notes) {
        for (YamlNode truck : fleet.trucks()) {
            List<String> assumed = new ArrayList<>();
            if (truck.field("count").isEmpty()) {
                assumed.add("as many as are needed (count)");
            }
            if (truck.field("shift").isEmpty() && truck.field("maxDuration").isEmpty()) {
                assumed.add("a working day of any length (shift, maxDuration)");
            }
            if (truck.field("costPerKm").isEmpty()) {
                assumed.add("a cost of 1 a kilometre (costPerKm)");
            }
            if (!assumed.isEmpty()) {
                notes.tell("  assumed for the truck type \"" + Trucks.id(truck) + "\": " + String.join(", ", assumed));
            }
        }
        if (problem.separationSites().isEmpty()) {
            notes.tell("  assumed, since there are no sites: a truck takes its one load home to the depot");
        }
    }
}
