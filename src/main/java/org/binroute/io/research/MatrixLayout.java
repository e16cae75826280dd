package org.binroute.io.research;

import org.binroute.io.text.Line;
import org.binroute.io.text.Lines;
import org.binroute.model.Limits;

/**
 * The ways in which VRPLIB lists a matrix. A triangle stands for a symmetric matrix, so listing one by columns is the
 * same as listing the opposite one by rows.
 */
enum MatrixLayout {
    FULL_MATRIX(true, true, true),
    LOWER_ROW(true, false, false),
    LOWER_DIAG_ROW(true, true, false),
    UPPER_ROW(false, false, true),
    UPPER_DIAG_ROW(false, true, true),
    LOWER_COL(false, false, true),
    LOWER_DIAG_COL(false, true, true),
    UPPER_COL(true, false, false),
    UPPER_DIAG_COL(true, true, false);

    private final boolean below;
    private final boolean diagonal;
    private final boolean above;

    MatrixLayout(boolean below, boolean diagonal, boolean above) {
        this.below = below;
        this.diagonal = diagonal;
        this.above = above;
    }

    /** Reads the full matrix, row by row, from {@code heading} on. Its lines may be wrapped anywhere. */
    double[] read(Line heading, Lines lines, int size) {
        if (size > Limits.MAX_MATRIX_PLACES) {
            throw heading.error(
                    "the limit is " + Limits.MAX_MATRIX_PLACES + " places in a matrix, but there are " + size);
        }
        String needed = this + " of DIMENSION " + size + " has " + cells(size);
        double[] matrix = new double[size * size];
        Line line = heading;
        int next = 0;
        int read = 0;
        for (int cell = 0; cell < matrix.length; cell++) {
            int row = cell / size;
            int column = cell % size;
            if (!lists(row, column)) {
                continue;
            }
            if (next == line.size()) {
                if (!lines.atNumber()) {
                    throw line.error("EDGE_WEIGHT_SECTION ends after " + read + " values, but a " + needed);
                }
                line = lines.next();
                next = 0;
            }
            // Files fill the diagonal with anything, often a huge number.
            matrix[cell] = row == column ? 0 : line.amount(next, "a distance");
            next++;
            read++;
            if (this != FULL_MATRIX) {
                matrix[column * size + row] = matrix[cell];
            }
        }
        if (next < line.size() || lines.atNumber()) {
            throw line.error("EDGE_WEIGHT_SECTION has too many values: a " + needed);
        }
        return matrix;
    }

    /** Whether the file gives this cell, going row by row. */
    private boolean lists(int row, int column) {
        if (row == column) {
            return diagonal;
        }
        return column < row ? below : above;
    }

    private int cells(int size) {
        int triangle = size * (size - 1) / 2;
        return (below ? triangle : 0) + (diagonal ? size : 0) + (above ? triangle : 0);
    }
}
