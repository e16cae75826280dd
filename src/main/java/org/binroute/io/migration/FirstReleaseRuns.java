package org.binroute.io.migration;

import static java.util.Map.entry;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** How the first release stored runs. Their names hash its defaults, so these tables must never change. */
public final class FirstReleaseRuns {
    private static final Map<String, String> DEFAULT = Map.ofEntries(
            entry("cooling", "on"),
            entry("crossover", "on"),
            entry("descent", "on"),
            entry("end-temperature", "0.045"),
            entry("migration-interval", "500"),
            entry("neighbours", "12"),
            entry("penalties", "on"),
            entry("population", "8"),
            entry("relinking", "on"),
            entry("removal-size", "7"),
            entry("savings", "on"),
            entry("service-shakes", "on"),
            entry("start-temperature", "1.6"),
            entry("swap-star", "on"),
            entry("topology", "shuffle"),
            entry("trip-shakes", "on"));

    private static final Map<String, String> PAPER = Map.ofEntries(
            entry("cooling", "on"),
            entry("crossover", "on"),
            entry("descent", "on"),
            entry("migration-interval", "1000"),
            entry("neighbours", "20"),
            entry("penalties", "off"),
            entry("reorder-moves", "on"),
            entry("reorder-shakes", "on"),
            entry("topology", "ring"));

    private FirstReleaseRuns() {}

    /**
     * The settings that are hashed in a run's name. Empty for a run that sets something which that release did not
     * read, and this build does.
     */
    public static Optional<Map<String, String>> settingsInKey(
            boolean paper, Map<String, String> named, Set<String> readToday) {
        Map<String, String> settings = new HashMap<>(paper ? PAPER : DEFAULT);
        for (Map.Entry<String, String> set : named.entrySet()) {
            if (settings.containsKey(set.getKey())) {
                settings.put(set.getKey(), set.getValue());
            } else if (readToday.contains(set.getKey())) {
                return Optional.empty();
            }
        }
        return Optional.of(settings);
    }

    /** The fields that its run files lack, by their JSON pointers, each with the JSON to take instead. */
    public static Map<String, String> missingFields() {
        return Map.of(
                "/measurement/unservedByPriority", "{}",
                "/measurement/profile/pace", "[]",
                "/measurement/machine/build", "null");
    }
}
