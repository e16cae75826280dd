package org.binroute.io.research;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.binroute.io.text.Excerpt;
import org.binroute.io.text.Line;
import org.binroute.io.text.Lines;
import org.binroute.io.text.Spelling;
import org.binroute.io.text.TextFiles;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.InputException;
import org.binroute.model.Network;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;

/** Reads the arc routing files of CARPLIB: two-way streets, of which some are to be served in either direction. */
final class CarpReader {
    private static final String REQUIRED = "LISTA_ARISTAS_REQ";
    private static final String OTHERS = "LISTA_ARISTAS_NOREQ";
    private static final List<String> KEYWORDS = List.of(
            "NOMBRE",
            "COMENTARIO",
            "VERTICES",
            "ARISTAS_REQ",
            "ARISTAS_NOREQ",
            "VEHICULOS",
            "CAPACIDAD",
            "TIPO_COSTES_ARISTAS",
            "COSTE_TOTAL_REQ",
            REQUIRED,
            OTHERS,
            "DEPOSITO");

    private final Lines lines;
    private final Problem.Builder problem;
    private final Network.Builder network = Network.builder();
    private final Map<String, Line> values = new HashMap<>();
    private int required;
    private int others;

    private CarpReader(Lines lines) {
        this.lines = lines;
        problem = Problem.builder(TextFiles.stem(lines.file()))
                .addWasteType("waste")
                .distanceRule(DistanceRule.NETWORK);
    }

    static boolean recognises(Line first) {
        return KEYWORDS.contains(first.key());
    }

    static Problem read(Lines lines, Conventions conventions) {
        return new CarpReader(lines).problem(conventions);
    }

    private Problem problem(Conventions conventions) {
        while (lines.hasNext()) {
            keyword(lines.next());
        }
        requireCount("ARISTAS_REQ", required);
        requireCount("ARISTAS_NOREQ", others);
        if (values.containsKey("VEHICULOS")) {
            conventions.assume(
                    "The fleet is unlimited, as is usual for CARP files; VEHICULOS is the least that it needs.");
        }
        String depot = vertex(single("DEPOSITO"), 0);
        network.node(depot);
        return lines.build(problem.network(network.build())
                .addDepot(Depot.builder(depot).build())
                .addVehicleType(VehicleType.builder("truck")
                        .capacity(single("CAPACIDAD").amount(0, "the capacity"))
                        .build()));
    }

    private void keyword(Line line) {
        String key = line.key();
        if (!KEYWORDS.contains(key)) {
            throw line.error(
                    key.isEmpty()
                            ? "expected a keyword, but found \""
                                    + Excerpt.of(line.text().strip()) + "\""
                            : Spelling.unknown("keyword", key, KEYWORDS));
        }
        if (values.put(key, line.values()) != null) {
            throw line.error(key + " is given twice");
        }
        if (key.equals("TIPO_COSTES_ARISTAS") && !single(key).word(0).equalsIgnoreCase("EXPLICITOS")) {
            throw line.error("only EXPLICITOS costs are supported");
        }
        while ((key.equals(REQUIRED) || key.equals(OTHERS))
                && lines.hasNext()
                && lines.peek().key().isEmpty()) {
            street(lines.next(), key.equals(REQUIRED));
        }
    }

    private void street(Line line, boolean served) {
        Line words =
                line.withText(line.text().replace('(', ' ').replace(',', ' ').replace(')', ' '));
        if (words.size() != (served ? 6 : 4)
                || !words.word(2).equalsIgnoreCase("coste")
                || (served && !words.word(4).equalsIgnoreCase("demanda"))) {
            throw line.error("expected a line such as \"( 1, 2) coste 13" + (served ? " demanda 1\"" : "\""));
        }
        String from = vertex(words, 0);
        String to = vertex(words, 1);
        double cost = words.amount(3, "the cost");
        if (!served) {
            others++;
            network.link(null, from, to, cost).link(null, to, from, cost);
            return;
        }
        Columns.requirePointLimit(line, ++required);
        String id = "s" + required;
        network.link(id + " up", from, to, cost).link(id + " down", to, from, cost);
        problem.addPoint(Point.builder(id)
                .waste(words.amount(5, "the demand"))
                .approaches(List.of(id + " up", id + " down"))
                .build());
    }

    private String vertex(Line line, int index) {
        int vertices = single("VERTICES").count(0, "the number of vertices");
        int vertex = line.integer(index, "a vertex");
        if (vertex < 1 || vertex > vertices) {
            throw line.error("there is no vertex " + vertex + ": they run from 1 to " + vertices);
        }
        return Integer.toString(vertex);
    }

    private void requireCount(String key, int listed) {
        int announced = single(key).count(0, "the number of edges");
        if (announced != listed) {
            throw single(key).error(key + " is " + announced + ", but the file lists " + listed);
        }
    }

    private Line single(String key) {
        Line line = values.get(key);
        if (line == null) {
            throw new InputException(lines.file(), key + " is missing");
        }
        line.requireSize(1, key);
        return line;
    }
}
