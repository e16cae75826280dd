package org.binroute.io.research;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.binroute.io.text.Excerpt;
import org.binroute.io.text.Line;
import org.binroute.io.text.Lines;
import org.binroute.io.text.TextFiles;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.InputException;
import org.binroute.model.Limits;
import org.binroute.model.Matrix;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.jspecify.annotations.Nullable;

/** Reads a capacitated VRPLIB problem. Every keyword is either honoured or refused by name. */
final class VrplibReader {
    private static final List<String> KEYWORDS = List.of(
            "NAME",
            "COMMENT",
            "TYPE",
            "DIMENSION",
            "CAPACITY",
            "VEHICLES",
            "DISTANCE",
            "SERVICE_TIME",
            "EDGE_WEIGHT_TYPE",
            "EDGE_WEIGHT_FORMAT",
            "NODE_COORD_TYPE",
            "DISPLAY_DATA_TYPE",
            "NODE_COORD_SECTION",
            "DISPLAY_DATA_SECTION",
            "EDGE_WEIGHT_SECTION",
            "DEMAND_SECTION",
            "DEPOT_SECTION",
            "EOF");

    private final Lines lines;
    private final Problem.Builder problem;
    private final VehicleType.Builder truck = VehicleType.builder("truck");
    private final Set<String> seen = new HashSet<>();
    private int dimension;
    private int depot;
    private double serviceTime;
    private boolean explicit;
    private @Nullable MatrixLayout layout;
    private double @Nullable [] weights;
    private double @Nullable [][] coordinates;
    private double @Nullable [][] display;
    private double @Nullable [][] demands;

    private VrplibReader(Lines lines) {
        this.lines = lines;
        problem = Problem.builder(TextFiles.stem(lines.file())).addWasteType("type1");
    }

    static boolean recognises(Line first) {
        return KEYWORDS.contains(first.key()) && first.text().indexOf(':') >= 0;
    }

    static Problem read(Lines lines) {
        return new VrplibReader(lines).problem();
    }

    private Problem problem() {
        while (lines.hasNext() && !seen.contains("EOF")) {
            Line line = lines.next();
            if (line.key().isEmpty()) {
                throw line.error("expected a keyword, but found \"" + Excerpt.of(line.word(0)) + "\"");
            }
            if (!seen.add(line.key()) && !line.key().equals("COMMENT")) {
                throw line.error(line.key() + " is given twice");
            }
            entry(line.key(), line.values());
        }
        if (lines.hasNext()) {
            throw lines.next().error("there is more after EOF");
        }
        for (String key : List.of("DIMENSION", "CAPACITY", "EDGE_WEIGHT_TYPE")) {
            if (!seen.contains(key)) {
                throw missing(key);
            }
        }
        travel();
        places();
        return lines.build(problem.addVehicleType(truck.build()));
    }

    private void entry(String key, Line values) {
        switch (key) {
            case "COMMENT", "DISPLAY_DATA_TYPE", "EOF" -> {}
            case "NAME" -> problem.name(values.text().strip());
            case "TYPE" -> choice(key, values, List.of("CVRP", "ACVRP", "DCVRP"));
            case "DIMENSION" -> dimension = dimension(single(key, values));
            case "CAPACITY" -> truck.capacity(single(key, values).amount(0, key));
            case "VEHICLES" -> truck.count(single(key, values).count(0, key));
            case "DISTANCE" -> truck.maxDuration(single(key, values).amount(0, key));
            case "SERVICE_TIME" -> serviceTime = single(key, values).amount(0, key);
            case "EDGE_WEIGHT_TYPE" ->
                explicit = choice(key, values, List.of("EUC_2D", "EXPLICIT")).equals("EXPLICIT");
            case "EDGE_WEIGHT_FORMAT" -> layout = layout(key, values);
            case "NODE_COORD_TYPE" -> choice(key, values, List.of("TWOD_COORDS", "NO_COORDS"));
            case "NODE_COORD_SECTION" -> coordinates = section(key, values).coordinates();
            case "DISPLAY_DATA_SECTION" -> display = section(key, values).coordinates();
            case "DEMAND_SECTION" -> demands = section(key, values).demands();
            case "DEPOT_SECTION" -> depot = section(key, values).depot();
            case "EDGE_WEIGHT_SECTION" -> {
                if (layout == null) {
                    throw values.error(key + " needs an EDGE_WEIGHT_FORMAT such as FULL_MATRIX before it");
                }
                weights = section(key, values).weights(layout);
            }
            default ->
                throw values.error(
                        Excerpt.of(key) + " is not supported; the keywords read are " + String.join(", ", KEYWORDS));
        }
    }

    private static Line single(String key, Line values) {
        values.requireSize(1, "for " + key);
        return values;
    }

    private static String choice(String key, Line values, List<String> supported) {
        String chosen = values.text().strip().toUpperCase(Locale.ROOT);
        if (!supported.contains(chosen)) {
            throw values.error(
                    key + " " + Excerpt.of(chosen) + " is not supported; only " + String.join(", ", supported));
        }
        return chosen;
    }

    private static int dimension(Line value) {
        int nodes = value.count(0, "DIMENSION");
        if (nodes == 0) {
            throw value.error("DIMENSION counts the depot, so it must be at least 1");
        }
        if (nodes - 1 > Limits.MAX_POINTS) {
            throw value.error("the limit is " + Limits.MAX_POINTS + " points, but there are " + (nodes - 1));
        }
        return nodes;
    }

    /** Null for FUNCTION, which says that there is no matrix. */
    private static @Nullable MatrixLayout layout(String key, Line values) {
        List<String> names = new ArrayList<>(List.of("FUNCTION"));
        for (MatrixLayout known : MatrixLayout.values()) {
            names.add(known.name());
        }
        String name = choice(key, values, names);
        return name.equals("FUNCTION") ? null : MatrixLayout.valueOf(name);
    }

    private VrplibSection section(String key, Line values) {
        if (dimension == 0) {
            throw values.error(key + " needs DIMENSION before it");
        }
        return new VrplibSection(key, values, lines, dimension);
    }

    private void travel() {
        if (explicit) {
            List<String> ids = new ArrayList<>();
            for (int node = 0; node < dimension; node++) {
                ids.add(id(node));
            }
            problem.distanceRule(DistanceRule.MATRIX)
                    .matrix(new Matrix(ids, required(weights, "EDGE_WEIGHT_SECTION"), null));
        } else if (weights == null) {
            required(coordinates, "NODE_COORD_SECTION");
            problem.distanceRule(DistanceRule.EUCLIDEAN_ROUNDED);
        } else {
            throw new InputException(lines.file(), "has an EDGE_WEIGHT_SECTION, but EDGE_WEIGHT_TYPE is not EXPLICIT");
        }
    }

    private void places() {
        double[][] waste = required(demands, "DEMAND_SECTION");
        if (waste[depot][0] != 0) {
            throw new InputException(
                    lines.file(), "DEMAND_SECTION: node " + id(depot) + " is the depot, and must have no demand");
        }
        problem.addDepot(Depot.builder(id(depot)).position(position(depot)).build());
        for (int node = 0; node < dimension; node++) {
            if (node != depot) {
                problem.addPoint(Point.builder(id(node))
                        .position(position(node))
                        .waste(waste[node])
                        .serviceTime(serviceTime)
                        .build());
            }
        }
    }

    private @Nullable Position position(int node) {
        double[][] spots = coordinates == null ? display : coordinates;
        return spots == null ? null : new Position(spots[node][0], spots[node][1]);
    }

    private static String id(int node) {
        return Integer.toString(node + 1);
    }

    private <T> T required(@Nullable T value, String key) {
        if (value == null) {
            throw missing(key);
        }
        return value;
    }

    private InputException missing(String key) {
        return new InputException(lines.file(), key + " is missing");
    }
}
