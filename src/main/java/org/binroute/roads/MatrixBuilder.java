package org.binroute.roads;

import java.util.Arrays;
import java.util.List;
import org.binroute.model.InputException;
import org.binroute.model.LegTable;
import org.binroute.model.Matrix;

/** Collects legs row by row, as kilometres to the metre and minutes to a hundredth, so that they take little room. */
public final class MatrixBuilder {
    private static final int METRES_PER_KILOMETRE = 1000;
    private static final int PARTS_OF_A_MINUTE = 100;

    private final List<String> ids;
    private final double timeFactor;
    private final LegTable.Builder kilometres;
    private final LegTable.Builder minutes;
    private int rows;

    /** The legs from one approach. Each is without a road until it is set. */
    public final class Row {
        private final int[] metres = new int[ids.size()];
        private final int[] times = new int[ids.size()];

        private Row() {
            Arrays.fill(metres, LegTable.NO_ROAD);
            Arrays.fill(times, LegTable.NO_ROAD);
        }

        /** A leg that is infinite stays without a road. */
        public void set(int to, double legMetres, double seconds) {
            if (Double.isFinite(legMetres + seconds)) {
                metres[to] = whole(legMetres);
                times[to] = whole(seconds * timeFactor / 60 * PARTS_OF_A_MINUTE);
            }
        }
    }

    /** Driving times are multiplied by the factor. */
    public MatrixBuilder(List<String> ids, double timeFactor) {
        this.ids = ids;
        this.timeFactor = timeFactor;
        kilometres = LegTable.builder(ids.size(), METRES_PER_KILOMETRE);
        minutes = LegTable.builder(ids.size(), PARTS_OF_A_MINUTE);
    }

    private static int whole(double value) {
        if (value >= Integer.MAX_VALUE) {
            throw new InputException("a leg is too long or too slow to be true; check the speeds and roadTimeFactor");
        }
        return (int) Math.rint(value);
    }

    /** For messages. */
    public String id(int index) {
        return ids.get(index);
    }

    /** Any thread may make and fill a row. */
    public Row newRow() {
        return new Row();
    }

    public void add(Row row) {
        row.set(rows++, 0, 0);
        kilometres.addRow(row.metres);
        minutes.addRow(row.times);
    }

    /** Ids beyond the rows that were added have no road, as places off the map must not. */
    public Matrix matrix() {
        while (rows < ids.size()) {
            add(newRow());
        }
        return Matrix.of(ids, kilometres.build(), minutes.build());
    }
}
