package org.binroute.io.research;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.binroute.io.text.Excerpt;
import org.binroute.io.text.Line;
import org.binroute.io.text.Lines;
import org.binroute.model.InputException;
import org.jspecify.annotations.Nullable;

/** A VRPLIB file split into its entries. A keyword that no reader honours is refused by name. */
final class VrplibFile {
    static final String SECTION = "_SECTION";

    private static final List<String> KEYWORDS = List.of(
            "NAME",
            "COMMENT",
            "TYPE",
            "DIMENSION",
            "DEPOT_SECTION",
            "DEMAND_SECTION",
            "PRIZE_SECTION",
            "SERVICE_TIME",
            "SERVICE_TIME_SECTION",
            "TIME_WINDOW_SECTION",
            "NODE_COORD_TYPE",
            "NODE_COORD_SECTION",
            "DISPLAY_DATA_TYPE",
            "DISPLAY_DATA_SECTION",
            "EDGE_WEIGHT_TYPE",
            "EDGE_WEIGHT_FORMAT",
            "EDGE_WEIGHT_SECTION",
            "CAPACITY",
            "CAPACITY_SECTION",
            "DISTANCE",
            "VEHICLES",
            "VEHICLES_DEPOT_SECTION",
            "VEHICLES_ALLOWED_CLIENTS_SECTION",
            "VEHICLES_FIXED_COST",
            "VEHICLES_FIXED_COST_SECTION",
            "VEHICLES_UNIT_DISTANCE_COST",
            "VEHICLES_UNIT_DISTANCE_COST_SECTION",
            "VEHICLES_MAX_DISTANCE",
            "VEHICLES_MAX_DISTANCE_SECTION",
            "VEHICLES_MAX_DURATION",
            "VEHICLES_MAX_DURATION_SECTION",
            "EOF");

    private final Lines lines;

    /** What follows each keyword on its line. */
    private final Map<String, Line> entries = new HashMap<>();

    private final Map<String, VrplibSection> sections = new HashMap<>();
    private double @Nullable [] weights;

    VrplibFile(Lines lines) {
        this.lines = lines;
        while (lines.hasNext() && !has("EOF")) {
            readEntry(lines.next());
        }
        if (lines.hasNext()) {
            throw lines.next().error("there is more after EOF");
        }
    }

    static boolean recognises(Line first) {
        return KEYWORDS.contains(first.key()) && first.text().indexOf(':') >= 0;
    }

    private void readEntry(Line line) {
        String key = line.key();
        if (key.isEmpty()) {
            throw line.error("expected a keyword, but found \"" + Excerpt.of(line.word(0)) + "\"");
        }
        if (!KEYWORDS.contains(key)) {
            throw line.error(
                    Excerpt.of(key) + " is not supported; the keywords read are " + String.join(", ", KEYWORDS));
        }
        Line values = line.values();
        if (entries.put(key, values) != null && !key.equals("COMMENT")) {
            throw line.error(key + " is given twice");
        }
        if (key.equals("DIMENSION")) {
            // Refuses a file beyond the limit before its sections are read.
            dimension();
        } else if (key.equals("EDGE_WEIGHT_SECTION")) {
            // As lines of words, a large matrix would not fit into the memory.
            weights = matrixLayout(values).read(values, lines, dimension());
        } else if (key.endsWith(SECTION)) {
            sections.put(key, new VrplibSection(key, values, lines));
        }
    }

    private MatrixLayout matrixLayout(Line heading) {
        List<String> names = new ArrayList<>();
        for (MatrixLayout known : MatrixLayout.values()) {
            names.add(known.name());
        }
        if (!has("DIMENSION") || !has("EDGE_WEIGHT_FORMAT")) {
            throw heading.error(
                    "EDGE_WEIGHT_SECTION needs DIMENSION and an EDGE_WEIGHT_FORMAT such as FULL_MATRIX before it");
        }
        return MatrixLayout.valueOf(choice("EDGE_WEIGHT_FORMAT", names));
    }

    /** The number of nodes, depots included. */
    int dimension() {
        Line value = single("DIMENSION");
        int nodes = value.count(0, "DIMENSION");
        if (nodes == 0) {
            throw value.error("DIMENSION counts the depot, so it must be at least 1");
        }
        Columns.requirePointLimit(value, nodes - 1);
        return nodes;
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    /** Whether some section has a row for each vehicle. */
    boolean listsVehicles() {
        for (String key : sections.keySet()) {
            if (key.startsWith("VEHICLES_") || key.equals("CAPACITY_SECTION")) {
                return true;
            }
        }
        return false;
    }

    void require(String key) {
        required(entries.get(key), key);
    }

    /** Refuses a file with two entries that would say the same thing. */
    void requireAtMostOne(String key, String other) {
        if (has(key) && has(other)) {
            throw values(other).error(other + " and " + key + " are both given; keep one of them");
        }
    }

    Line values(String key) {
        return required(entries.get(key), key);
    }

    /** The values of an entry that must have exactly one. */
    Line single(String key) {
        Line values = values(key);
        values.requireSize(1, "for " + key);
        return values;
    }

    /** An entry's value in upper case. A remark in brackets, which some TSPLIB files have, is dropped. */
    String choice(String key, List<String> supported) {
        String text = values(key).text();
        int remark = text.indexOf('(');
        String chosen = (remark < 0 ? text : text.substring(0, remark)).strip().toUpperCase(Locale.ROOT);
        if (!supported.contains(chosen)) {
            throw values(key)
                    .error(key + " " + Excerpt.of(chosen) + " is not supported; only " + String.join(", ", supported));
        }
        return chosen;
    }

    VrplibSection section(String key) {
        return required(sections.get(key), key);
    }

    /** The full matrix, row by row. */
    double[] weights() {
        return required(weights, "EDGE_WEIGHT_SECTION");
    }

    private <T> T required(@Nullable T value, String key) {
        if (value == null) {
            throw new InputException(lines.file(), key + " is missing");
        }
        return value;
    }
}
