package org.binroute.io.research;

import java.util.ArrayList;
import java.util.List;
import org.binroute.io.text.Line;
import org.binroute.io.text.Lines;
import org.binroute.model.Limits;

/** Reads the numbers of one VRPLIB section, wherever its lines are wrapped. Nodes are returned counted from 0. */
final class VrplibSection {
    private final String name;
    private final Line heading;
    private final Lines lines;
    private final int dimension;
    private Line line;
    private int next;

    /** Starts at {@code heading}, which is what follows the section's name on its line. */
    VrplibSection(String name, Line heading, Lines lines, int dimension) {
        this.name = name;
        this.heading = heading;
        this.lines = lines;
        this.dimension = dimension;
        line = heading;
    }

    double[][] coordinates() {
        return nodeTable(List.of("x", "y"), true);
    }

    double[][] demands() {
        return nodeTable(List.of("demand"), false);
    }

    int depot() {
        if (!hasValue()) {
            throw heading.error(name + " names no depot");
        }
        int depot = node(line, next++);
        if (hasValue() && (line.integer(next++, "a depot") != -1 || hasValue())) {
            throw line.error(name + " with several depots is not supported; a JSON problem can have them");
        }
        return depot;
    }

    /** The full matrix, row by row. */
    double[] weights(MatrixLayout layout) {
        if (dimension > Limits.MAX_MATRIX_PLACES) {
            throw heading.error(
                    "the limit is " + Limits.MAX_MATRIX_PLACES + " places in a matrix, but there are " + dimension);
        }
        String needed = layout + " of DIMENSION " + dimension + " has " + layout.cells(dimension);
        double[] cells = new double[dimension * dimension];
        int read = 0;
        for (int cell = 0; cell < cells.length; cell++) {
            int row = cell / dimension;
            int column = cell % dimension;
            if (!layout.lists(row, column)) {
                continue;
            }
            if (!hasValue()) {
                throw line.error(name + " ends after " + read + " values, but a " + needed);
            }
            read++;
            // Files fill the diagonal with anything, often a huge number.
            cells[cell] = row == column ? 0 : line.amount(next, "a distance");
            next++;
            if (layout != MatrixLayout.FULL_MATRIX) {
                cells[column * dimension + row] = cells[cell];
            }
        }
        if (hasValue()) {
            throw line.error(name + " has too many values: a " + needed);
        }
        return cells;
    }

    private double[][] nodeTable(List<String> columns, boolean signed) {
        int width = columns.size() + 1;
        double[][] table = new double[dimension][];
        double[] row = {};
        int position = 0;
        for (Line part : nodeLines(width, "node, " + String.join(", ", columns))) {
            for (int i = 0; i < part.size(); i++) {
                int column = position++ % width - 1;
                if (column >= 0) {
                    row[column] = signed ? part.number(i, columns.get(column)) : part.amount(i, columns.get(column));
                } else if (table[node(part, i)] == null) {
                    row = new double[columns.size()];
                    table[node(part, i)] = row;
                } else {
                    throw part.error("node " + part.word(i) + " is in " + name + " twice");
                }
            }
        }
        return table;
    }

    /** The section's lines, which hold {@code width} values for each node. If not, blames the first odd line. */
    private List<Line> nodeLines(int width, String layout) {
        List<Line> parts = new ArrayList<>();
        int values = 0;
        while (values <= width * dimension && hasValue()) {
            parts.add(line);
            values += line.size();
            next = line.size();
        }
        if (values == width * dimension) {
            return parts;
        }
        for (Line part : parts) {
            part.requireSize(width, layout);
        }
        String found = parts.size() > dimension ? "more" : Integer.toString(parts.size());
        throw line.error("DIMENSION is " + dimension + ", but " + name + " has " + found + " nodes");
    }

    private int node(Line part, int index) {
        int node = part.integer(index, "a node");
        if (node < 1 || node > dimension) {
            throw part.error("nodes count from 1 to the DIMENSION " + dimension + ", but found " + node);
        }
        return node - 1;
    }

    private boolean hasValue() {
        if (next == line.size() && lines.atNumber()) {
            line = lines.next();
            next = 0;
        }
        return next < line.size();
    }
}
