package org.binroute.roads.osrm;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.binroute.model.roads.Approach;
import org.binroute.model.roads.Ground;
import org.binroute.roads.MatrixBuilder;

/** Fills a table from a server, in blocks that stay under its limits. */
final class OsrmLegs {
    /** Between spots this near, a server's rounding can leave a leg below zero by as much, in metres or seconds. */
    private static final double ROUNDING = 0.5;

    private final TableService service;
    private final List<Approach> ends;
    private final MatrixBuilder table;

    /** The table may have more ids than there are ends; those get no road. */
    OsrmLegs(TableService service, List<Approach> ends, MatrixBuilder table) {
        this.service = service;
        this.ends = ends;
        this.table = table;
    }

    void measure() {
        for (int from = 0; from < ends.size(); ) {
            int side = ends.size() <= service.room() ? ends.size() : service.room() / 2;
            List<MatrixBuilder.Row> rows = Stream.generate(table::newRow)
                    .limit(Math.min(side, ends.size() - from))
                    .toList();
            if (fill(rows, from, side)) {
                rows.forEach(table::add);
                from += rows.size();
            }
        }
    }

    /** False when the server finds blocks of this side too big. */
    private boolean fill(List<MatrixBuilder.Row> rows, int from, int side) {
        List<Approach> sources = ends.subList(from, from + rows.size());
        for (int to = 0; to < ends.size(); to += side) {
            int columns = Math.min(side, ends.size() - to);
            List<Approach> both = new ArrayList<>(sources);
            both.addAll(ends.subList(to, to + columns));
            Optional<JsonNode> reply =
                    from == to && columns > 1 ? service.square(sources) : service.table(both, rows.size(), rows.size());
            if (reply.isEmpty()) {
                return false;
            }
            store(service.accepted(reply.get()), rows, from, to, columns);
        }
        return true;
    }

    private void store(JsonNode reply, List<MatrixBuilder.Row> rows, int from, int to, int columns) {
        JsonNode durations = block(reply, "durations", rows.size(), columns);
        JsonNode distances = block(reply, "distances", rows.size(), columns);
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns; column++) {
                double seconds = leg(durations.path(row).path(column), "duration", from + row, to + column);
                double metres = leg(distances.path(row).path(column), "distance", from + row, to + column);
                rows.get(row).set(to + column, metres, seconds);
            }
        }
    }

    private JsonNode block(JsonNode reply, String field, int rows, int columns) {
        JsonNode block = reply.path(field);
        if (!block.isArray()) {
            throw service.error("its reply has no " + field + "; OSRM 5.18 or later is needed");
        }
        boolean asAsked = block.size() == rows;
        for (JsonNode row : block) {
            asAsked &= row.isArray() && row.size() == columns;
            for (JsonNode cell : row) {
                asAsked &= cell.isNumber() || cell.isNull();
            }
        }
        if (!asAsked) {
            throw service.error("its " + field + " are not the table that was asked for");
        }
        return block;
    }

    private double leg(JsonNode cell, String what, int from, int to) {
        double value = cell.isNull() ? Double.POSITIVE_INFINITY : cell.asDouble();
        if (value < 0
                && (value < -ROUNDING
                        || Ground.metres(ends.get(from).spot(), ends.get(to).spot()) > ROUNDING)) {
            throw service.error("its reply is faulty: it gives the negative " + what + " " + cell + " from "
                    + table.id(from) + " to " + table.id(to) + "; update the server, or use --osm");
        }
        return Math.max(0, value);
    }
}
