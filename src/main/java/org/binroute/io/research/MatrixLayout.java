package org.binroute.io.research;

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

    /** Whether the file gives this cell, going row by row. */
    boolean lists(int row, int column) {
        if (row == column) {
            return diagonal;
        }
        return column < row ? below : above;
    }

    int cells(int size) {
        int triangle = size * (size - 1) / 2;
        return (below ? triangle : 0) + (diagonal ? size : 0) + (above ? triangle : 0);
    }
}
