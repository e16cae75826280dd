package org.binroute.search;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.binroute.model.InputException;

/** A number or switch of the search that users may change. Its values under the presets are in {@link Settings}. */
public enum Setting {
    MIGRATION_INTERVAL("iterations between two migrations", 100, 1e9),
    TOPOLOGY("where elites go", "none", "ring", "shuffle"),
    START_TEMPERATURE("first temperature, in mean legs", 0, 100),
    END_TEMPERATURE("last temperature, in mean legs", 0, 100),
    REMOVAL_SIZE("mean number of points that a shake takes out", 1, 100),
    NEIGHBOURS("how many near points a point is tried beside", 2, 64),
    CROSSOVER("recombine by MX1", "off", "on"),
    COOLING("accept worse solutions under a falling temperature", "off", "on"),
    REORDER_SHAKES("try the most successful shake first", "off", "on"),
    REORDER_MOVES("try the most successful move first", "off", "on"),
    PENALTIES("price broken rules instead of repairing them", "off", "on");

    private final String description;
    private final double least;
    private final double most;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> choices;

    Setting(String description, double least, double most) {
        this.description = description;
        this.least = least;
        this.most = most;
        this.choices = List.of();
    }

    Setting(String description, String... choices) {
        this.description = description;
        this.least = 0;
        this.most = choices.length - 1;
        this.choices = List.of(choices);
    }

    public static Setting named(String name) {
        for (Setting setting : values()) {
            if (setting.label().equals(name)) {
                return setting;
            }
        }
        throw new InputException("unknown setting '" + name + "'; known are "
                + String.join(", ", descriptions().keySet()));
    }

    public static Map<String, String> descriptions() {
        Map<String, String> descriptions = new LinkedHashMap<>();
        for (Setting setting : values()) {
            descriptions.put(setting.label(), setting.description + " (" + setting.range() + ")");
        }
        return Collections.unmodifiableMap(descriptions);
    }

    /** Reads a number as itself, and a choice as its index. */
    public double parse(String text) {
        double value;
        try {
            value = choices.isEmpty() ? Double.parseDouble(text) : choices.indexOf(text);
        } catch (NumberFormatException e) {
            value = Double.NaN;
        }
        if (!(value >= least && value <= most)) {
            throw new InputException("setting " + label() + " takes " + range() + ", not '" + text + "'");
        }
        return value;
    }

    private String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private String range() {
        return choices.isEmpty() ? (long) least + " to " + (long) most : String.join(" | ", choices);
    }
}
