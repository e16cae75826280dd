package org.binroute.study.campaign;

import static java.util.Map.entry;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.binroute.Preset;

/** The names under which release 0.1.0 stored runs. They hash its defaults, so these tables must never change. */
final class LegacyKeys {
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

    private LegacyKeys() {}

    /** Empty for a run that sets something which that release did not read, and this build does. */
    static Optional<String> of(Run run) {
        Variant variant = run.variant();
        Map<String, String> settings = new HashMap<>(variant.options().preset() == Preset.PAPER ? PAPER : DEFAULT);
        for (Map.Entry<String, String> set : variant.settings().entrySet()) {
            if (settings.containsKey(set.getKey())) {
                settings.put(set.getKey(), set.getValue());
            } else if (variant.settingsInForce().containsKey(set.getKey())) {
                return Optional.empty();
            }
        }
        return Optional.of(run.keyWith(settings));
    }
}
