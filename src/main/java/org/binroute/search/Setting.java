package org.binroute.search;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.binroute.model.InputException;

/** A number or switch of the search that users may change, with its value under the default and the paper preset. */
public enum Setting {
    MIGRATION_INTERVAL("iterations between two migrations", "1000", "1000", 100, 1e9),
    TOPOLOGY("where elites go", "shuffle", "ring", "none", "ring", "shuffle"),
    START_TEMPERATURE("first temperature, in short legs", "1.6", "", 0, 100),
    END_TEMPERATURE("last temperature at 500 points, in short legs", "0.045", "", 0, 100),
    REMOVAL_SIZE("mean number of points that a shake takes out", "8", "", 1, 100),
    NEIGHBOURS("how many near points a point is tried beside", "5", "20", 2, 64),
    CROSSOVER("recombine by MX1", "on", "on", "off", "on"),
    COOLING("accept worse solutions under a falling temperature", "on", "on", "off", "on"),
    PENALTIES("price broken rules instead of repairing them", "on", "off", "off", "on"),
    DESCENT("run the local search after a shake", "on", "on", "off", "on"),
    SAVINGS("start from Clarke and Wright's savings", "on", "", "off", "on"),
    RELINKING("shake by moving whole trips and tails of routes", "on", "", "off", "on"),
    TRIP_SHAKES("shake by assigning whole trips to the trucks anew", "on", "", "off", "on"),
    SERVICE_SHAKES("shake by changing one stop or wash", "on", "", "off", "on"),
    CLUSTER_SHAKES("shake by moving whole clusters of points", "on", "", "off", "on"),
    LARGE_MOVES("try a truck fewer, or a cluster of points more or fewer", "on", "", "off", "on"),
    LIN_KERNIGHAN("shake long trips by Lin and Kernighan's search", "on", "", "off", "on"),
    DECOMPOSITION("let the islands of a large plan each improve a part of it", "on", "", "off", "on"),
    REORDER_SHAKES("try the most successful shake first", "", "on", "off", "on"),
    REORDER_MOVES("try the most successful move first", "", "on", "off", "on"),
    POPULATION("most solutions that an island cools side by side", "8", "", 1, 64);

    private final String description;
    private final String byDefault;
    private final String inPaper;
    private final double least;
    private final double most;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> choices;

    Setting(String description, String byDefault, String inPaper, double least, double most) {
        this(description, byDefault, inPaper, least, most, List.of());
    }

    Setting(String description, String byDefault, String inPaper, String... choices) {
        this(description, byDefault, inPaper, 0, choices.length - 1, List.of(choices));
    }

    Setting(String description, String byDefault, String inPaper, double least, double most, List<String> choices) {
        this.description = description;
        this.byDefault = byDefault;
        this.inPaper = inPaper;
        this.least = least;
        this.most = most;
        this.choices = choices;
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
            String only = setting.inPaper.isEmpty()
                    ? "; default preset"
                    : setting.byDefault.isEmpty() ? "; paper preset" : "";
            descriptions.put(setting.label(), setting.description + only + " (" + setting.range() + ")");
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

    /** Empty where the preset has no such part. */
    String preset(boolean paper) {
        return paper ? inPaper : byDefault;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private String range() {
        return choices.isEmpty() ? (long) least + " to " + (long) most : String.join(" | ", choices);
    }
}
