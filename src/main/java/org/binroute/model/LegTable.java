package org.binroute.model;

import java.util.BitSet;

/**
 * A square table of lengths or times. Infinity means that there is no road. Where every cell is a whole number over one
 * divisor, as kilometres to the metre are, a cell takes two or four bytes instead of eight. Immutable.
 */
public abstract sealed class LegTable {
    /** Stands for infinity among whole numbers. */
    public static final int NO_ROAD = -1;

    /** Up to six decimals, and seconds or their tenths as minutes or hours. The least that fits takes least room. */
    private static final int[] DIVISORS = {1, 10, 60, 100, 600, 1_000, 3_600, 10_000, 36_000, 100_000, 1_000_000};

    private final int size;

    /** Gives the same value whenever it is asked for a cell. */
    public interface Cells {
        double at(int from, int to);
    }

    private LegTable(int size) {
        this.size = size;
    }

    /** Holds exactly these values, in the least room. */
    public static LegTable of(int size, Cells cells) {
        int[] row = new int[size];
        for (int divisor : DIVISORS) {
            Builder whole = builder(size, divisor);
            while (whole.rows < size && readWhole(cells, whole.rows, divisor, row)) {
                whole.addRow(row);
            }
            if (whole.rows == size) {
                return whole.build();
            }
        }
        return new Fractions(size, cells);
    }

    private static boolean readWhole(Cells cells, int from, int divisor, int[] row) {
        for (int to = 0; to < row.length; to++) {
            double value = cells.at(from, to);
            row[to] = value == Double.POSITIVE_INFINITY ? NO_ROAD : (int) Math.rint(Math.abs(value) * divisor);
            if (quotient(row[to], divisor) != value) {
                return false;
            }
        }
        return true;
    }

    private static double quotient(int whole, double divisor) {
        return whole == NO_ROAD ? Double.POSITIVE_INFINITY : whole / divisor;
    }

    /** Starts a table whose cells are whole numbers over this divisor: 1000 turns metres into kilometres. */
    public static Builder builder(int size, int divisor) {
        return new Builder(size, divisor);
    }

    /** The number of rows, and of columns. */
    public int size() {
        return size;
    }

    public abstract double at(int from, int to);

    /** What {@link #copyWholeRow} is to be divided by; 0 if the cells are not whole numbers over any one divisor. */
    public abstract int divisor();

    /**
     * Fills {@code into} with a row's cells times the divisor, and with {@link #NO_ROAD}.
     *
     * @throws IllegalStateException if there is no divisor
     */
    public abstract void copyWholeRow(int from, int[] into);

    /** Whether this table has a road exactly where another of its size has one. */
    boolean hasSameRoads(LegTable other) {
        for (int from = 0; from < size; from++) {
            if (!hasSameRoads(other, from)) {
                return false;
            }
        }
        return true;
    }

    boolean hasSameRoads(LegTable other, int from) {
        for (int to = 0; to < size; to++) {
            if (Double.isFinite(at(from, to)) != Double.isFinite(other.at(from, to))) {
                return false;
            }
        }
        return true;
    }

    /** Takes the rows of a table of whole numbers in order. */
    public static final class Builder {
        private final Whole table;
        private int rows;

        private Builder(int size, int divisor) {
            if (divisor < 1) {
                throw new IllegalArgumentException("a divisor is at least 1, not " + divisor);
            }
            table = new Whole(size, divisor);
        }

        /** Copies the next row, whose cells are not negative or are {@link #NO_ROAD}. */
        public Builder addRow(int[] cells) {
            if (rows == table.size() || cells.length != table.size()) {
                throw new IllegalArgumentException("the table has " + table.size() + " rows of as many cells");
            }
            table.setRow(rows, cells);
            rows++;
            return this;
        }

        /** As {@link LegTable#copyWholeRow}, for a row that has been added. */
        public void copyWholeRow(int from, int[] into) {
            table.copyWholeRow(from, into);
        }

        public LegTable build() {
            if (rows < table.size()) {
                throw new IllegalStateException("only " + rows + " of " + table.size() + " rows were added");
            }
            return table;
        }
    }

    /** Each row is narrow if it can be, so that one far place does not double the whole table. */
    private static final class Whole extends LegTable {
        private final int divisor;

        /** Holds each cell plus 1, which makes room for {@link #NO_ROAD}. */
        private final char[][] narrow;

        private final int[][] wide;

        /** By row, the cells without a road, so that two tables are quick to compare. */
        private final BitSet[] gaps;

        Whole(int size, int divisor) {
            super(size);
            this.divisor = divisor;
            narrow = new char[size][];
            wide = new int[size][];
            gaps = new BitSet[size];
        }

        void setRow(int from, int[] cells) {
            char[] row = new char[cells.length];
            int bits = 0;
            gaps[from] = new BitSet(0);
            for (int to = 0; to < cells.length; to++) {
                int cell = cells[to];
                if (cell < 0) {
                    noteGap(from, to, cell);
                }
                row[to] = (char) (cell + 1);
                bits |= cell + 1;
            }
            if (bits >>> Character.SIZE == 0) {
                narrow[from] = row;
            } else {
                wide[from] = cells.clone();
            }
        }

        private void noteGap(int from, int to, int cell) {
            if (cell != NO_ROAD) {
                throw new IllegalArgumentException("a cell must not be negative, but is " + cell);
            }
            gaps[from].set(to);
        }

        @Override
        public double at(int from, int to) {
            char[] row = narrow[from];
            return quotient(row != null ? row[to] - 1 : wide[from][to], divisor);
        }

        @Override
        public int divisor() {
            return divisor;
        }

        @Override
        public void copyWholeRow(int from, int[] into) {
            char[] row = narrow[from];
            if (row == null) {
                System.arraycopy(wide[from], 0, into, 0, size());
                return;
            }
            for (int to = 0; to < row.length; to++) {
                into[to] = row[to] - 1;
            }
        }

        @Override
        boolean hasSameRoads(LegTable other, int from) {
            return other instanceof Whole whole ? gaps[from].equals(whole.gaps[from]) : super.hasSameRoads(other, from);
        }
    }

    private static final class Fractions extends LegTable {
        private final double[][] rows;

        Fractions(int size, Cells cells) {
            super(size);
            rows = new double[size][size];
            for (int from = 0; from < size; from++) {
                for (int to = 0; to < size; to++) {
                    rows[from][to] = cells.at(from, to);
                }
            }
        }

        @Override
        public double at(int from, int to) {
            return rows[from][to];
        }

        @Override
        public int divisor() {
            return 0;
        }

        @Override
        public void copyWholeRow(int from, int[] into) {
            throw new IllegalStateException("this table does not hold whole numbers");
        }
    }
}
